/* What the program does on Ctrl-C, SIGTERM, SIGHUP and SIGPIPE: it leaves no temporary file. */
#ifndef FILES_SIGNALS_H
#define FILES_SIGNALS_H

#include "program/files/temp_file.h"

void handle_signals(void);

/* Like temp_file_start() and temp_file_end(), but a signal between the two removes the temporary
 * file. Call them only while the program has one thread. */
bool tracked_file_start(TempFile *temp, const char *path);
bool tracked_file_end(TempFile *temp, bool complete);

/* From now on a signal is only recorded, so that running jobs can finish. The same signal a second
 * time ends the program at once. */
void defer_signals(void);
bool was_interrupted(void);

/* If a signal was recorded, ends the program with that signal. */
void raise_deferred_signal(void);

#endif
