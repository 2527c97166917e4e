/* JSON strings that are also safe inside a script element. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "base/slice.h"

typedef char JsonEscape[sizeof "\\uffff"];

/* Removes the next piece from `text`, which must not be empty, and returns its JSON form: the piece
 * itself, or an escape that is stored in `escape`. Invalid UTF-8 becomes U+FFFD. */
Slice json_take(Slice *text, JsonEscape escape);

#endif
