/* A job is what a run does with one file. This also holds its outcome. */
#ifndef REPORT_JOB_H
#define REPORT_JOB_H

#include "program/files/guard.h"
#include "program/messages/log.h"
#include "program/request/flags.h"

typedef enum {
    JOB_NONE, /* Nothing to do, but the log may have messages. */
    JOB_PAGE,
    JOB_SHEET,
    JOB_COPY,
    JOB_LINK,
    JOB_RESTORE_MODE /* Makes a folder read-only like its source, after its files are written. */
} JobKind;

typedef enum { NOT_CONVERTED, INVALID, UNCHECKED, VALID, VALIDITY_COUNT } Validity;

typedef enum { VERDICT_SAME, VERDICT_REVIEW, VERDICT_FAILED, VERDICT_COUNT } Verdict;

/* A file for which the summary suggests --include or --exclude. */
typedef struct {
    FlagId flag;
    const char *path; /* See path_for_patterns(). */
} Hint;

typedef struct {
    Validity validity;
    bool needs_review;
    bool is_left_alone; /* A page with template code, under --in-place. */
    bool is_not_a_page; /* It has a page's name, but is not a whole page. */
    bool is_mended;     /* A style sheet that has changed. */
    bool is_linted;     /* The log holds its mistakes. */
    bool is_written;    /* The target holds the result, or the copy. */
    char encoding[32], doctype[16];
    Slice source_copy, result_copy; /* See views_keep(). They are in the log's arena. */
    VECTOR(Hint) hints;             /* The hints are in the log's arena too. */
    struct json_t *comparison;      /* For `unsoup verify`. Whoever receives the job releases it. */
} Outcome;

typedef struct {
    JobKind kind;
    ReadReason read_reason;
    const char *tree;  /* For FROM_FOLDER: the operand that holds it. */
    mode_t added_mode; /* For JOB_RESTORE_MODE: the permissions to take away. */
    Outcome outcome;
    Log log;
    Path source, target;
    Path root; /* The root of a page's site: see Root. */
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
