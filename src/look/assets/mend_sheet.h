/* What a sheet needs so that it styles converted pages. It depends on no page. */
#ifndef ASSETS_MEND_SHEET_H
#define ASSETS_MEND_SHEET_H

#include "look/assets/widen.h"

/* The sheet with a widened copy after each rule that needs one, and types in lower case; the same
 * slice if it needs nothing. One comment explains the copies. `journal` may be NULL. */
Slice mend_sheet(Arena *arena, SheetTarget target, Slice text, Journal *journal);

/* The same for the rules nested in a block. */
Slice mend_nested_rules(Arena *arena, SheetTarget target, Slice block);

#endif
