/* Has the author's sheets and scripts follow the repairs, or says that they cannot. */
#ifndef FOLLOW_FOLLOW_H
#define FOLLOW_FOLLOW_H

#include "author/author.h"

/* Matches the sheets with the result, and makes up for each difference from the source. */
void follow_sheets(Author *author);

/* Says what a sheet or script that could not be read may miss. It needs only the conformed tree. */
void report_unread_files(Author *author);

/* Reports the names that a script needs and the result lacks. */
void follow_scripts(Author *author);

#endif
