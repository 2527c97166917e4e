/* How often each rule applied, to one page or to a whole run. All zeros is an empty tally. */
#ifndef MESSAGES_TALLY_H
#define MESSAGES_TALLY_H

#include "base/map.h"
#include "base/vector.h"

enum { KIND_COUNT = UNSOUP_ERROR + 1 };

typedef struct {
    const char *name;
    unsoup_kind kind;
    size_t count;
    bool is_hidden;     /* In one file: it was printed for enough other files already. */
    size_t files;       /* In a whole run: to how many files it applied. */
    const char *reason; /* Its plain_sentence(), if it was a cause for review. */
    size_t reviews;     /* In a whole run: how many pages it sent to review. */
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

/* The name of the note about a backup in an output folder. */
#define BACKUP_RULE "backup"

/* Whether its messages are printed even under -q, and for every file. */
static inline bool is_always_shown(const RuleCount *rule) {
    return rule->kind == UNSOUP_ERROR || strcmp(rule->name, BACKUP_RULE) == 0;
}

/* Finds a rule, or adds it with a count of zero. */
RuleCount *tally_rule(Arena *arena, Tally *tally, unsoup_kind kind, const char *name);

/* The rule with the same name and kind as `like`, or NULL. */
RuleCount *tally_find(const Tally *tally, const RuleCount *like);

size_t tally_events(const Tally *tally, unsoup_kind kind);

/* Puts the commonest rules first. */
void tally_sort(Tally *tally);

#endif
