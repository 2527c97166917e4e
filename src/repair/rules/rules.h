/* Rules files, loaded and compiled into a table for each pass. */
#ifndef RULES_RULES_H
#define RULES_RULES_H

#include "base/journal.h"
#include "base/map.h"
#include "formats/css/properties.h"
#include "repair/rules/element_sets.h"
#include "repair/rules/facts.h"
#include "repair/rules/findings.h"
#include "repair/rules/name_set.h"
#include "repair/rules/template.h"
#include "repair/rules/vocabulary.h"
#include "repair/tokenizer/token.h"

typedef enum { PASS_READ, PASS_CONFORM, PASS_COUNT } Pass;

enum { MAX_TRACKED = 64, MAX_QUERIES = 32, UNTRACKED = -1 };

/* Elements that a clause looks for on the stack. The stack keeps the nearest one of each name, and
 * of each tracked set, so that no rule has to search it. */
typedef struct {
    bool is_given;
    bool is_token; /* Written `it`: the token's own name. */
    Name name;     /* If the set is a single name. */
    int tracked;   /* Otherwise, its index in Table.tracked. */
} OpenSet;

/* A search inside an element, as in `holds @block within object`: it looks for descendants in
 * `wanted`, but does not enter elements in `opaque`. */
typedef struct {
    NameSet wanted, opaque;
} Query;

/* A condition or an action, with the operands that its word takes. */
typedef struct {
    uint8_t word; /* A Condition or a Verb. */
    bool negated;
    unsigned number; /* Or a fact's bit, a ReadMode, or a place in Table.queries. */
    Name name, state;
    OpenSet open, within;
    NameSet set;
    Slice values; /* Separated by '|'. */
    const NamedReader *reader;
    const Template *class_name, *text;
} Clause;

/* What `unsoup lint` tells the author about a row: `error "message" see "label" help "help"`. */
typedef struct {
    unsoup_kind level;
    const char *message;
    const char *label;      /* For the mistake's second place. NULL if that is not shown. */
    const char *help;       /* May be empty. */
    const char *other_help; /* Used if `help` has a $guess, and there is nothing to suggest. */
} Advice;

/* One row of a rules file: `in STATES on TOKENS if CONDITIONS do ACTIONS`. */
typedef struct {
    const Clause *conditions, *actions;
    size_t condition_count, action_count;
    uint64_t verbs;       /* A bit for each Verb that it uses. */
    unsigned drops;       /* The kinds of token that it leaves out of the result, as bits. */
    EventType event_type; /* Its name is NULL for a move: an ordinary transition, which repairs
                             nothing. */
    EventType loss;       /* Reported instead of `topic` when the row has dropped content. */
    const Advice *advice; /* NULL if lint is silent about it. It is not precompiled. */

    Place place; /* Its place in its file. */
    Slice row;   /* As it is written, from `in` to the last action. */

    Pass pass;
    uint32_t rank; /* Its position in the files. In generated CSS, the higher rank wins. */
    bool always;   /* It is tried before the DTD's transitions. */
    bool disabled;
    bool is_muted;     /* It runs, but lint does not report it. */
    bool is_from_user; /* It is not from a built-in file. */
    bool is_also;      /* An `also` row, which has the name of the row before it. */
    unsigned facts_asked, facts_wanted; /* Its `page` conditions: a mask, and the bits needed. */
    NameSet states;
    /* Indexed by name or Finding; text and other nameless tokens use NAME_NONE. */
    NameSet tokens[TOKEN_KIND_COUNT];
} Rule;

static inline bool rule_says(const Rule *rule, Verb verb) {
    return rule->verbs >> verb & 1;
}

/* For messages. */
static inline const char *rule_label(const Rule *rule) {
    return rule->event_type.name ? rule->event_type.name : "a move";
}

/* A state of the read pass. The conform pass has no such list: its states are the elements. */
typedef struct {
    Name name;
    NameSet elements; /* Opening one of these elements enters the state. Others do not change it. */
    Name like;        /* A state whose rows apply here too. */
} State;

/* How a browser shows an element by default. */
typedef struct {
    Slice css;
    const DeclaredValues *declared_values; /* What it sets on the element itself. */
    uint32_t rank;
} Look;

/* All that a pass knows of one name. */
typedef struct {
    uint64_t tracked;         /* The tracked sets that it is in. */
    uint32_t wanted, entered; /* The queries that look for it, and that enter it. */
    Name state;               /* The state that it enters, if any. */
    uint32_t line;            /* Where its line of the grid starts, when it is the state. */
} NameInfo;

/* The rows for one state and one token, as a range of Table.choices, in the order in which they are
 * tried. The DTD's transitions are tried just before `late`. */
typedef struct {
    uint32_t first, late, end;
} Cell;

/* The transition table of one pass. Its large arrays hold no pointers, so that precompiled ones can
 * be used in place. */
typedef struct {
    VECTOR(const Rule *) rows;
    Name name_count;      /* All names from here on share this index. */
    const uint32_t *grid; /* For each line and column, a place in `cells`. */
    size_t grid_size;
    VECTOR(Cell) cells;
    VECTOR(uint32_t) choices;                  /* Indexes into `rows`. */
    const uint32_t *columns[TOKEN_KIND_COUNT]; /* By name. */
    NameInfo *info;
    VECTOR(NameSet) tracked;
    VECTOR(Query) queries;
} Table;

/* A name in a user's file that is meant as the name of an element or attribute. */
typedef struct {
    Name name;
    Place place;
    const Rule *rule; /* NULL in a set's definition. */
} Mention;

typedef struct {
    Arena *arena;
    Names *names;
    VECTOR(Rule *) rules;       /* With the moves, in the order of their files. */
    VECTOR(State) states;       /* The first is where reading starts. */
    Map sets;                   /* From a set's name to its NameSet. */
    Map word_lists;             /* To Slice. */
    VECTOR(const Look *) looks; /* By name. */
    VECTOR(Name) retired;       /* The names of rules that are gone. */
    VECTOR(Mention) mentions;
    NameSet element_sets[ELEMENT_SET_COUNT];
    VECTOR(Name) spellings; /* By a foreign name in lower case: its real spelling, if it differs. */
    uint32_t next_rank;
    Table tables[PASS_COUNT];
} RuleBook;

/* Each function adds a file's rules after the earlier rules. A mistake fails with
 * UNSOUP_BAD_OPTION. */
void rules_add_builtin(RuleBook *book, const char *name);
void rules_add_file(RuleBook *book, const char *path, Slice text);

/* Puts the rules from `first` on ahead of the others, keeping their rank in the cascade. */
void rules_prefer(RuleBook *book, size_t first);

/* `name` may be a pattern. Returns whether there is such a rule. */
bool rules_disable(RuleBook *book, Slice name);

/* Builds the tables, once every rule and every name is known. */
void rules_compile(RuleBook *book);

/* NULL if the rules give the element none. */
static inline const Look *rules_look(const RuleBook *book, Name name) {
    return name < book->looks.count ? book->looks.items[name] : NULL;
}

static inline size_t table_index(const Table *table, Name name) {
    return name < table->name_count ? name : table->name_count;
}

static inline const NameInfo *table_info(const Table *table, Name name) {
    return &table->info[table_index(table, name)];
}

static inline size_t table_column_count(const Table *table, TokenKind kind) {
    return kind <= TOKEN_FINDING ? table->name_count + 1 : 1;
}

static inline const Cell *table_cell(const Table *table, Name state, TokenKind kind, Name name) {
    size_t column = kind <= TOKEN_FINDING ? table_index(table, name) : 0;
    return &table->cells
                .items[table->grid[table_info(table, state)->line + table->columns[kind][column]]];
}

static inline const Rule *table_rule(const Table *table, uint32_t choice) {
    return table->rows.items[table->choices.items[choice]];
}

/* The first row for this finding if it says `mend`, or else NULL. */
const Rule *table_allowing_rule(const Table *table, Name state, Finding finding);

#endif
