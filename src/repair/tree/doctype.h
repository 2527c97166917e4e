#ifndef TREE_DOCTYPE_H
#define TREE_DOCTYPE_H

#include "repair/tokenizer/token.h"

typedef enum { MODE_STANDARDS, MODE_LIMITED_QUIRKS, MODE_QUIRKS } DocumentMode;

/* The mode that a browser shows a page with this doctype in. */
DocumentMode doctype_mode(const Doctype *doctype);

#endif
