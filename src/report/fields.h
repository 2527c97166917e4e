/* The pieces of JSON that both reports are made of. */
#ifndef REPORT_FIELDS_H
#define REPORT_FIELDS_H

#include "files/output.h"
#include "report/totals.h"

void put_string(FILE *out, Slice text);

/* A further member, whose value is null if `text` is empty. */
void put_optional(FILE *out, const char *name, const char *text);

/* The members that say which file a job was about, and how it went. */
void put_job_members(FILE *out, const Job *job);

void put_totals(FILE *out, const Totals *totals);

#endif
