/* One file's share of a run, and what came of it. */
#ifndef REPORT_JOB_H
#define REPORT_JOB_H

#include "program/files/guard.h"
#include "program/messages/log.h"
#include "program/request/flags.h"

typedef enum {
    JOB_NONE, /* There is only the log to tell. */
    JOB_PAGE,
    JOB_SHEET,
    JOB_COPY,
    JOB_LINK,
    JOB_SEAL /* A read-only folder gets its permissions, after everything in it is written. */
} JobKind;

typedef enum { NOT_CONVERTED, INVALID, UNCHECKED, VALID, VALIDITY_COUNT } Validity;

typedef enum { VERDICT_SAME, VERDICT_REVIEW, VERDICT_FAILED, VERDICT_COUNT } Verdict;

/* A file for which the summary suggests --include or --exclude. */
typedef struct {
    FlagId flag;
    const char *path; /* As patterns see it. */
} Hint;

typedef struct {
    Validity validity;
    bool needs_review;
    bool is_left_alone; /* Of a page with template code, under --in-place. */
    bool is_not_a_page; /* Of a file that was copied for what it holds. */
    bool is_mended;     /* Of a sheet: it is not what it was. */
    bool is_written;    /* The target holds the result, or the copy. */
    char encoding[32], doctype[16];
    Slice source_copy, result_copy; /* See views.h. They last as long as the log. */
    VECTOR(Hint) hints;             /* So do these. */
} Outcome;

typedef struct {
    JobKind kind;
    Reading reading;
    const char *tree; /* For READ_FOUND: the operand that holds it. */
    mode_t seal;      /* For JOB_SEAL: the permissions to take away. */
    Outcome outcome;
    Log log;
    Path source, target;
    Path root; /* Of a page's site, spelt as the source is. */
} Job;

static inline Verdict verdict_of(const Outcome *page) {
    if (page->validity < UNCHECKED || (!page->is_written && !page->is_left_alone))
        return VERDICT_FAILED;
    return page->needs_review ? VERDICT_REVIEW : VERDICT_SAME;
}

static inline const char *verdict_name(Verdict verdict) {
    static const char *const names[VERDICT_COUNT] = {"same", "review", "failed"};
    return names[verdict];
}

#endif
