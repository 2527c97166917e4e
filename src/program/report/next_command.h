/* The summary's "Next:" line: the run's own command with better flags, ready to paste. */
#ifndef REPORT_NEXT_COMMAND_H
#define REPORT_NEXT_COMMAND_H

#include "program/report/totals.h"
#include "program/request/request.h"

/* Prints nothing if there is nothing to suggest. */
void print_next_command(const Request *request, const Totals *totals);

#endif
