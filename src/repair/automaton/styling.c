/* The verbs that turn markup into CSS. */
#include "repair/automaton/verbs.h"

#include "formats/css/scan.h"

#define BLOCK SLICE("display: block")

enum { MEMO_COUNT = 256 };

/* Pages repeat their attributes, so most styles need not be worked out again. */
typedef struct StyleMemo {
    const Clause *clause;
    Name name;
    Slice value;
    const Style *style;
} StyleMemo;

static Name name_for_turn(const Turn *turn) {
    return turn->attribute     ? turn->attribute->name
           : turn->token->node ? turn->token->node->source_name
                               : NAME_NONE;
}

static Slice expand(Buffer *out, const Machine *machine, const Turn *turn, const Template *template,
                    Reader plain) {
    out->length = 0;
    template_expand(out, template, names_text(&machine->page->names, name_for_turn(turn)),
                    turn->value.at ? turn->value : SLICE(""), plain);
    return buffer_text(out);
}

Slice expand_for_turn(Machine *machine, const Turn *turn, const Template *template) {
    return expand(&machine->scratch, machine, turn, template, NULL);
}

/* The memo for these; its style is NULL when it has yet to be made. */
static StyleMemo *memo_for(Machine *machine, const Clause *clause, Name name, Slice value) {
    if (!machine->conform.style_memos)
        machine->conform.style_memos = ARENA_ARRAY(machine->arena, StyleMemo, MEMO_COUNT);
    size_t hash = (uintptr_t)clause / sizeof *clause + name + (size_t)hash_slice(value);
    StyleMemo *memo = &machine->conform.style_memos[hash % MEMO_COUNT];
    if (memo->clause != clause || memo->name != name || !slice_equals(memo->value, value))
        *memo = (StyleMemo){clause, name, value, NULL};
    return memo;
}

VERB(do_style) {
    GeneratedCss *sheet = &machine->page->generated_css;
    bool is_constant = !clause->text->next && !clause->class_name->next;
    bool is_finding = turn->token->kind == TOKEN_FINDING;
    StyleMemo *memo = memo_for(machine, clause, is_constant ? NAME_NONE : name_for_turn(turn),
                               is_constant ? SLICE("") : turn->value);
    if (!memo->style) {
        /* A finding's value is CSS already; anything else is the page's own text. */
        Slice css = expand(&machine->scratch, machine, turn, clause->text,
                           is_finding ? NULL : read_escaped);
        Slice name =
            expand(&machine->conform.class_scratch, machine, turn, clause->class_name, NULL);
        memo->style = generated_style(sheet, name, css, turn->rule->rank);
        memo->value = is_finding ? arena_copy(machine->arena, memo->value) : memo->value;
    }
    if (turn->subject)
        apply_style(sheet, turn->subject, memo->style);
}

static bool has_declaration(Slice declarations, Slice wanted) {
    for (CssDeclaration it; css_next_declaration(&declarations, &it);)
        if (slice_equals(it.whole, wanted))
            return true;
    return false;
}

/* What the old look has and its successor lacks, but for being a block. */
static Slice look_beyond(Buffer *out, const Look *old, const Look *successor) {
    if (!old || slice_ends_folded(old->css, SLICE("}")))
        return old ? old->css : SLICE("");
    out->length = 0;
    Slice declarations = old->css;
    for (CssDeclaration it; css_next_declaration(&declarations, &it);)
        if (!slice_equals(it.whole, BLOCK) &&
            !(successor && has_declaration(successor->css, it.whole)))
            buffer_format(out, "%s%.*s", out->length ? "; " : "", SLICE_ARGS(it.whole));
    return buffer_text(out);
}

/* A class with no CSS still says what the element was. One that was only about looks needs none,
 * unless a selector could mean it. */
void recast(Machine *machine, Node *element, Name name) {
    Page *page = machine->page;
    element->name = name;
    element->flags &= (uint16_t)~NODE_FOREIGN;
    if (element->flags & NODE_IMPLIED)
        return;

    const Look *look = rules_look(page->book, element->source_name);
    if (look && page_default_display(page, element->source_name) == KEYWORD_BLOCK &&
        !page_is_block(page, name))
        apply_style(&page->generated_css, element,
                    generated_style(&page->generated_css, SLICE("block"), BLOCK, look->rank));
    StyleMemo *memo = memo_for(machine, NULL, element->source_name, names_text(&page->names, name));
    Slice css = memo->style
                    ? memo->style->css
                    : look_beyond(&machine->scratch, look, rules_look(page->book, element->name));
    if (look && !css.length && !(page->facts & PAGE_SHEETS) &&
        !page_is(page, element->source_name, SET_NEW_IN_HTML5))
        return;
    if (!memo->style)
        memo->style = generated_style(&page->generated_css,
                                      local_name(names_text(&page->names, element->source_name)),
                                      css, look ? look->rank : 0);
    apply_style(&page->generated_css, element, memo->style);
}

VERB(do_recast) {
    turn->subject = turn->token->node;
    turn->token->name = clause->name;
    recast(machine, turn->subject, clause->name);
}
