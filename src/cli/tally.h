/* How often each rule applied, to one page or to a whole run. All zeros is an empty tally. */
#ifndef CLI_TALLY_H
#define CLI_TALLY_H

#include "base/map.h"
#include "base/vector.h"

enum { KIND_COUNT = UNSOUP_ERROR + 1 };

typedef struct {
    const char *name;
    unsoup_kind kind;
    size_t count;
    size_t files; /* In a whole run: to how many files it applied. */
} RuleCount;

typedef struct {
    VECTOR(RuleCount *) rules;
    Map by_name[KIND_COUNT];
} Tally;

const char *kind_name(unsoup_kind kind);

/* Finds a rule, or adds it with a count of zero. */
RuleCount *tally_rule(Arena *arena, Tally *tally, unsoup_kind kind, const char *name);

/* Adds one file's tally to a run's. */
void tally_add(Arena *arena, Tally *run, const Tally *file);

/* In how many files of a run the like of `rule` applied. */
size_t tally_files(const Tally *run, const RuleCount *rule);

size_t tally_events(const Tally *tally, unsoup_kind kind);

/* Puts the commonest rules first. */
void tally_sort(Tally *tally);

#endif
