/* Lint watches the automaton, and collects a page's mistakes. A row of rules/ decides the level and
 * the words of each. The code here finds where a mistake began, and leaves out what only follows
 * from an earlier one. */
#ifndef LINT_LINT_H
#define LINT_LINT_H

#include "base/lines.h"
#include "base/spelling.h"
#include "convert/lint/links.h"
#include "repair/automaton/machine.h"

/* Flags of a Node. Lint runs no stage that keeps the look, so it uses the bits of those. */
enum {
    NODE_REPORTED = NODE_GIVES_STRUT,    /* There is an error about where it stands. */
    NODE_BROKEN_TAG = NODE_OUTSIDE_SPAN, /* Its start tag has broken syntax. */
    NODE_EXCUSED = NODE_WRAPS            /* Do not report that it has no end tag. */
};

/* The words in which to look for the one that the author meant. */
typedef enum { GUESS_NONE, GUESS_ATTRIBUTE, GUESS_VALUE, GUESS_ENTITY } GuessKind;

typedef struct {
    const Rule *rule; /* NULL if a later mistake has replaced this one. */
    uint32_t offset;
    uint32_t related;   /* The offset of a second place. Only a row with a label shows it. */
    uint32_t order;     /* Mistakes at one offset stay in the order in which they were found. */
    uint32_t length;    /* The bytes to mark; 0 for the tag or word at the offset. */
    bool is_about_link; /* So it is a mistake even in a valid page. */

    /* What the row's texts can refer to. */
    Name name, parent;
    Slice value, guess;
    GuessKind guess_kind; /* Guessing is slow, so it waits until the message is written. */
} Mistake;

/* An end tag that closed nothing. It may turn out to belong to an element that is never closed. */
typedef struct {
    Mistake *mistake;
    const Node *top; /* The innermost element that was open at the time. */
    Node *target;    /* The open element of its name, which it could not reach; or NULL. */
} StrayEndTag;

/* An end tag that may still come, although its element is closed or was never opened. */
typedef struct Overdue {
    struct Overdue *earlier; /* One of the same name. */
    Node *element;           /* NULL if the end tag will need no message of its own. */
    uint32_t closed_at;      /* The token that closed the element: its offset... */
    Slice closed_by;         /* ...and its text, such as "</div>". */

    /* If an inner element lacks its end tag, it uses up that of an outer one with the same name.
     * So one unclosed element that starts before this offset is not reported. Otherwise it is 0. */
    uint32_t inner_at;
} Overdue;

/* The token that the read pass is working on. */
typedef struct {
    Token token;
    Node *top;        /* The innermost open element when the token came. */
    Node *target;     /* The nearest open element of the token's name, or NULL. */
    bool has_mistake; /* It has been reported, or follows from an earlier mistake. */
    bool is_broken;   /* It is a tag with broken syntax. */
    Token page_end;   /* A </body> or </html> before it, if no content has followed that. */
} Reading;

typedef struct {
    Page *page;
    const char *doctype; /* The name of what the page is judged by, such as "HTML". */
    Machine machine;     /* It runs the findings, and then the conform pass. */
    Observer observer;
    const LinkSite *site; /* NULL if links are not checked. */
    const char *encoding; /* The option of that name, for the pages that links lead to. */
    Lines lines;          /* The caller frees it. */
    VECTOR(Mistake *) mistakes;
    const Token *own_finding; /* The finding that lint_report() is asking about... */
    const Rule *last_rule;    /* ...and the row that it took. */

    Reading reading;
    bool has_content_in_head; /* Such as an <h1>, which has started the body too early. */
    uint32_t last_misnesting; /* The token that closed the last misnested element. */
    VECTOR(StrayEndTag) strays;
    VECTOR(Overdue *) overdue; /* By name. */
    Map unclosed; /* From an element's offset to the mistake that it is never closed. */
} Linter;

/* The nearest open element of that name, or NULL. */
static inline Node *open_element_named(const Stack *stack, Name name) {
    uint32_t depth = stack_nearest(stack, &(OpenSet){.name = name, .tracked = UNTRACKED}, name);
    return depth ? stack->frames.items[depth].node : NULL;
}

static inline bool on_one_line(Linter *linter, uint32_t a, uint32_t b) {
    return lines_position(&linter->lines, a).line == lines_position(&linter->lines, b).line;
}

/* The token as a rules file would write it, such as "</div>" or "eof". */
static inline Slice lint_describe(const Linter *linter, const Token *token) {
    Buffer text = {.arena = linter->page->arena};
    token_describe(&text, &linter->page->names, token);
    return buffer_text(&text);
}

static inline uint32_t lint_skip_space(const Linter *linter, uint32_t offset) {
    Slice text = linter->page->source.text;
    Slice rest = slice_trim_start(slice_from(text, offset));
    return rest.length ? (uint32_t)(rest.at - text.at) : offset;
}

/* ---- mistakes.c ---- */

/* Reads the page's text, and collects the mistakes in its syntax and in its tags' order. */
void lint_read(Linter *linter);

/* Runs the tree through the page's DTD, and collects what that does not allow. */
void lint_conform(Linter *linter);

/* Adds a mistake for `fields.rule`. Returns NULL if that row has no level. */
Mistake *lint_add(Linter *linter, Mistake fields);

/* Asks the table about a finding, in the state of `element`, which may be NULL. Adds the mistake if
 * the row has a level; otherwise it returns NULL. */
Mistake *lint_report(Linter *linter, Finding finding, Node *element, Mistake fields);

/* ---- nesting.c: the functions of an Observer for the read pass ---- */

void lint_prepare_token(void *context, const Machine *machine, Token *token);
void lint_see_reading(void *context, const Machine *machine, const Turn *turn, StepPhase phase);

/* ---- typos.c ---- */

/* If a tag is mistyped, this reports it and changes it to the tag that was meant, so that the rest
 * of the page is read as the author intended. Returns whether the tag's mistake is dealt with. */
bool mend_typo(Linter *linter, const Stack *stack, Token *token);

/* A broken tag, as in <p class="a><b>, hides the tags after it. Their end tags get no message. */
void excuse_swallowed_tags(Linter *linter, const Token *token);

/* ---- unclosed.c ---- */

/* Reports an element that `closer` has closed, unless its end tag may be left out. */
void report_unclosed(Linter *linter, Node *element, const Token *closer);

/* If the element was reported as unclosed, it should have ended before this token at the latest. */
void limit_unclosed(Linter *linter, Node *element, const Token *token);

void report_mismatch(Linter *linter, Node *element, Name end_tag, uint32_t offset);
void expect_end_tag(Linter *linter, Name name, Overdue fields);
bool is_end_tag_expected(Linter *linter, Name name);

/* For an end tag that has no open element. Returns whether it was expected, and is dealt with. */
bool take_late_end_tag(Linter *linter, const Token *token, const Node *top);

/* ---- syntax.c ---- */

/* Checks the source of a token, and the text between `from` and the token. If a tag's syntax is
 * broken, the token loses the attributes from there on, since they are not what the author meant,
 * and this returns true. */
bool lint_syntax(Linter *linter, const Machine *reader, Token *token, uint32_t from);

/* ---- links.c and link_names.c ---- */

/* Collects the URLs that lead nowhere in the linter's site. Call it before lint_conform(). */
void lint_links(Linter *linter);

/* Each map gives a name as it is spelled. The keys of the second are in lower case. */
typedef struct {
    bool is_known; /* False if the folder or page cannot be read. */
    Map exact, folded;
} NameIndex;

/* The files of a folder, whose path is empty or ends in a slash; or else the anchors of a page. */
const NameIndex *lint_names_at(const Linter *linter, Slice path);
const NameIndex *lint_own_anchors(const Linter *linter);

/* ---- messages.c ---- */

/* Replaces the page's journal with an event for each mistake. Returns whether any is an error. */
bool lint_write_messages(Linter *linter);

#endif
