/* JSON strings that are also safe inside a script element. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "base/slice.h"

typedef char JsonEscape[sizeof "\\uffff"];

/* Takes a piece off `text`, which is not empty, and returns what stands for it between the quotes:
 * the piece itself, or what it has put in `escape`. A byte that is not UTF-8 becomes U+FFFD. */
Slice json_take(Slice *text, JsonEscape escape);

#endif
