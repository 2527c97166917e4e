/* The root of a page's site: the folder in which its sheets and scripts may be read. */
#ifndef BATCH_ROOT_H
#define BATCH_ROOT_H

#include "program/report/job.h"
#include "program/request/request.h"

typedef struct {
    Path spelt;    /* In the manner of the page's own path; empty for the current folder. */
    Path resolved; /* Empty if the page is outside its root. */
} Root;

/* Finds the root of a job's page, and the page's path from there. Returns false if it has none. */
bool find_root(const Request *request, const Job *job, Root *root, Path page);

#endif
