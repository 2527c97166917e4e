/* The pushdown automaton. It runs once with the read table, on the tokenizer's tokens, and once
 * with a DTD and the conform table, on the tree's. */
#ifndef AUTOMATON_MACHINE_H
#define AUTOMATON_MACHINE_H

#include "repair/automaton/stack.h"
#include "repair/page/page.h"
#include "repair/tokenizer/tokenizer.h"

typedef struct Machine Machine;

/* The handling of one token: one step, and another for each `retry`. */
typedef struct {
    Token *token;
    Name state;       /* The state of the current step. */
    const Rule *rule; /* The step's row; NULL for a transition of the DTD. */
    Node *subject;    /* What `style` and `give` apply to: the token's node, or one just made. */

    Attribute *attribute; /* The token's attribute, or the attribute that a finding is about. */
    const ElementType *element_type;
    Slice value;          /* The value of the attribute or finding. */
    const char *expected; /* For an error of the tokenizer: what the source should have had. */

    /* What the verbs so far have asked for. */
    bool again, dropped;
    Name next_state;
    Node *parent;
    const Clause *foster;
} Turn;

typedef enum { STEP_BEFORE, STEP_AFTER, STEP_STUCK } StepPhase;

/* Sees every step, before and after it is taken. The steps for an element's attributes, and for
 * findings, come between the two calls for the step that caused them. */
typedef struct {
    void (*see)(void *context, const Machine *machine, const Turn *turn, StepPhase phase);
    void (*forget)(void *context); /* The page starts again. */
    void *context;
    /* May be NULL. It gets each token of the read pass before the first step, and may change it. */
    void (*prepare)(void *context, const Machine *machine, Token *token);
} Observer;

/* Nodes that have yet to be read, linked by `next`, and the element that ends after them. */
typedef struct {
    Node *next, *owner;
} InputLevel;

/* An entry in the list of active formatting elements; a marker has no node. */
typedef struct {
    Node *node;
    uint64_t hash; /* A hash of its attributes, once that is needed. */
} FormattingEntry;

typedef struct {
    VECTOR(FormattingEntry) formatting;
    Node *form_owner;
    Name paired_end;
    bool skips_newline, rescues_titles;
} ReadState;

/* An attribute that refers to an ID, as in <label for=x>. It is checked when all IDs are known. */
typedef struct {
    Node *element;
    Attribute *attribute;
} IdReference;

/* An ID that `identify` asks for. It is given out when all other IDs are known. */
typedef struct {
    Node *element;
    Slice name;
    bool is_required;
} IdRequest;

typedef struct {
    VECTOR(InputLevel) levels;
    Node deferred;
    Name deferred_until;
    Map ids;
    Map anchors; /* From a name in the result to the first name in the source that became it. */
    VECTOR(IdReference) references;
    VECTOR(IdRequest) requests;
    VECTOR(Attribute *) dropped;
    struct CachedStyle *style_cache;
    const Name *looser_targets; /* The doctypes that `loosen` may ask for; NAME_NONE ends it. */
    Name chosen_target;         /* The doctype that `loosen` asked for. The page starts again. */
} ConformState;

struct Machine {
    Pass pass;
    Page *page;
    Arena *arena;
    const Table *table;
    Tokenizer *tokenizer; /* NULL when the tokens come from a tree. */
    const Observer *observer;
    Stack stack;
    Buffer scratch;
    ReadState read;
    ConformState conform;
};

/* Starts with a new document on the stack. */
void machine_init(Machine *machine, Page *page, Pass pass, const Observer *observer);

/* The function for a FindingHandler. */
bool machine_handle_finding(void *machine, Token *finding, Slice value);

/* Takes steps until the token is used up. When nothing applies it fails with UNSOUP_REFUSED, and
 * says what would have been accepted. */
void machine_run(Machine *machine, Turn *turn);
_Noreturn void machine_stuck(Machine *machine, const Turn *turn);

/* Appends the token as a rules file would write it. */
void token_describe(Buffer *out, const Names *names, const Token *token);

/* The read pass, over a range of the page's text. Returns the document. */
Node *read_soup(Page *page, Slice range, const Observer *observer);

/* The read pass once more, over the raw text in each iframe, noembed and noframes. */
void read_fallbacks(Page *page, const Observer *observer);

/* The conform pass, over page->document; if that is NULL, over the tokenizer's tokens. The result
 * becomes page->document. Over a tree it can pause: it returns false after `most_tokens`, and the
 * next call goes on. */
bool conform(Machine *machine, size_t most_tokens);

#endif
