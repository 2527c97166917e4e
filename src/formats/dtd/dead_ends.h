/* Elements that no finite document can complete: each needs a child that is not declared, or one
 * that needs another without end. As a grammar's non-terminals, they derive nothing. */
#ifndef DTD_DEAD_ENDS_H
#define DTD_DEAD_ENDS_H

#include "base/journal.h"
#include "formats/dtd/grammar.h"

/* Tells the audience of each as a note about the file `path`. */
void grammar_tell_dead_ends(const Grammar *grammar, const Names *names, const char *path,
                            EventSink sink);

#endif
