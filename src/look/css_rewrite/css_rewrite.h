/* Has the author's sheets and scripts follow the repairs, or says that they cannot. */
#ifndef CSS_REWRITE_CSS_REWRITE_H
#define CSS_REWRITE_CSS_REWRITE_H

#include "look/assets/assets.h"

/* Matches the sheets with the result, and makes up for each difference from the source. */
void follow_sheets(Assets *assets);

/* Says what a sheet or script that could not be read may miss. It needs only the conformed tree. */
void report_unread_files(Assets *assets);

/* Reports the names that a script needs and the result lacks. */
void follow_scripts(Assets *assets);

#endif
