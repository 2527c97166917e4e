/* The pieces of JSON that both reports are made of. */
#ifndef REPORT_FIELDS_H
#define REPORT_FIELDS_H

#include "program/files/output.h"
#include "program/report/totals.h"

void put_string(FILE *out, Slice text);
void put_hex(FILE *out, Slice bytes);

/* A further member, whose value is null for 0. */
void put_position(FILE *out, const char *name, size_t number);

/* The members that say which file a job was about, and how it went. */
void put_job_members(FILE *out, const Job *job);

/* A further member, with what led to a page's verdict. */
void put_causes(FILE *out, const Job *job, bool with_repeats);

void put_totals(FILE *out, const Totals *totals);

#endif
