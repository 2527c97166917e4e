/* How often each rule applied, to one page or to a whole run. All zeros is an empty tally. */
#ifndef MESSAGES_TALLY_H
#define MESSAGES_TALLY_H

#include "base/map.h"
#include "base/vector.h"

enum { KIND_COUNT = UNSOUP_ERROR + 1 };

typedef struct RuleCount {
    const char *name;
    unsoup_kind kind;
    size_t count;
    size_t files;       /* In a whole run: to how many files it applied. */
    const char *reason; /* Its plain sentence, if it was a cause for review. */
    size_t reviews;     /* In a whole run: of how many pages to review it is a cause. */
    const struct RuleCount *next_muted; /* See Log. */
} RuleCount;

typedef struct {
    VECTOR(RuleCount *) rules;
    Map by_name[KIND_COUNT];
} Tally;

static inline const char *kind_name(unsoup_kind kind) {
    static const char *const names[KIND_COUNT] = {[UNSOUP_REPAIR] = "repair",
                                                  [UNSOUP_NOTE] = "note",
                                                  [UNSOUP_LOSS] = "loss",
                                                  [UNSOUP_ERROR] = "error"};
    return names[kind];
}

/* The note for a backup that nobody asked for. */
#define BACKUP_RULE "backup"

/* Whether it is told even under -q, and for every file. */
static inline bool is_always_told(const RuleCount *rule) {
    return rule->kind == UNSOUP_ERROR || strcmp(rule->name, BACKUP_RULE) == 0;
}

/* Finds a rule, or adds it with a count of zero. */
RuleCount *tally_rule(Arena *arena, Tally *tally, unsoup_kind kind, const char *name);

/* Adds one file's tally to a run's. */
void tally_add(Arena *arena, Tally *run, const Tally *file, bool is_to_review);

/* The rule of the same name and kind as one of another tally, or NULL. */
RuleCount *tally_find(const Tally *tally, const RuleCount *like);

size_t tally_events(const Tally *tally, unsoup_kind kind);

/* Puts the commonest rules first. */
void tally_sort(Tally *tally);

#endif
