/* Where the HTML report's frames get a page from, before and after. */
#ifndef REPORT_VIEWS_H
#define REPORT_VIEWS_H

#include "program/report/report.h"

/* Notes where the report is, since its addresses are relative to that. */
void views_start(Report *report, const char *path);

/* Keeps in the job's log a copy of what a browser could not open from a file. */
void views_keep(Job *job, Slice source, Slice result);

/* The further members "before" and "after". */
void put_views(Report *report, const Job *job);

#endif
