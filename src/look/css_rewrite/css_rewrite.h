/* Adapts the author's CSS to the repaired page, and reports what CSS and scripts will miss. */
#ifndef CSS_REWRITE_CSS_REWRITE_H
#define CSS_REWRITE_CSS_REWRITE_H

#include "look/assets/assets.h"

/* Matches the sheets against the result, and adds CSS for each difference from the source. */
void rewrite_sheets(Assets *assets);

/* Reports the changes that may matter to a sheet or script that could not be read. */
void report_unread_files(Assets *assets);

#endif
