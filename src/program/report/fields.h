/* The pieces of JSON that both reports are made of. */
#ifndef REPORT_FIELDS_H
#define REPORT_FIELDS_H

#include "program/files/output.h"
#include "program/report/totals.h"

/* A JSON string, and the same without its quotes. */
void put_string(FILE *out, Slice text);
void put_escaped(FILE *out, Slice text);

void put_hex(FILE *out, Slice bytes);

/* Writes %XX for each byte that is not a letter, a digit or in `plain`. */
void put_percent_encoded(FILE *out, const char *path, const char *plain);

/* These write a comma and a member of an object. Its value is null for "" and for 0. */
void put_optional(FILE *out, const char *name, const char *text);
void put_position(FILE *out, const char *name, size_t number);

/* The members that say which file a job was about, and how it went. */
void put_job_members(FILE *out, const Job *job);

/* Writes a comma and the member "causes": the reasons for a page's verdict. */
void put_causes(FILE *out, const Job *job, bool with_repeats);

/* Opens an object, and writes its members "kind" and "rule". */
void start_rule_object(FILE *out, const RuleCount *rule);

void put_totals(FILE *out, const Totals *totals);

#endif
