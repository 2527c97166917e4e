/* The verbs that turn markup into CSS. */
#include "repair/automaton/verbs.h"

#include "formats/css/scan.h"

#define BLOCK SLICE("display: block")

enum { CACHE_SIZE = 256 };

/* A cache entry. Pages repeat attributes such as align=center, so most styles are known already. */
typedef struct CachedStyle {
    const Clause *clause;
    Name name;
    Slice value;
    const Style *style;
} CachedStyle;

static Name name_for_turn(const Turn *turn) {
    return turn->attribute     ? turn->attribute->name
           : turn->token->node ? turn->token->node->source_name
                               : NAME_NONE;
}

static Slice expand(Buffer *out, const Machine *machine, const Turn *turn, const Template *template,
                    Reader escape) {
    out->length = 0;
    template_expand(out, template, names_text(&machine->page->names, name_for_turn(turn)),
                    turn->value.at ? turn->value : SLICE(""), escape);
    return buffer_text(out);
}

Slice expand_for_turn(Machine *machine, const Turn *turn, const Template *template) {
    return expand(&machine->scratch, machine, turn, template, NULL);
}

/* The cache entry for these arguments. Its style is NULL if it is new. */
static CachedStyle *cache_entry(Machine *machine, const Clause *clause, Name name, Slice value) {
    if (!machine->conform.style_cache)
        machine->conform.style_cache = ARENA_ARRAY(machine->arena, CachedStyle, CACHE_SIZE);
    size_t hash = (uintptr_t)clause / sizeof *clause + name + (size_t)hash_slice(value);
    CachedStyle *cached = &machine->conform.style_cache[hash % CACHE_SIZE];
    if (cached->clause != clause || cached->name != name || !slice_equals(cached->value, value))
        *cached = (CachedStyle){clause, name, value, NULL};
    return cached;
}

VERB(do_style) {
    GeneratedCss *generated = &machine->page->generated_css;
    bool is_constant = !clause->text->next && !clause->class_name->next;
    bool is_finding = turn->token->kind == TOKEN_FINDING;
    CachedStyle *cached =
        cache_entry(machine, clause, is_constant ? NAME_NONE : name_for_turn(turn),
                    is_constant ? SLICE("") : turn->value);
    if (!cached->style) {
        /* A finding's value is CSS already; anything else is the page's own text. */
        Slice css = expand(&machine->scratch, machine, turn, clause->text,
                           is_finding ? NULL : read_escaped);
        Slice name =
            expand(&(Buffer){.arena = machine->arena}, machine, turn, clause->class_name, NULL);
        cached->style = generated_style(generated, name, css, turn->rule->rank);
        cached->value = is_finding ? arena_copy(machine->arena, cached->value) : cached->value;
    }
    if (turn->subject)
        apply_style(generated, turn->subject, cached->style);
}

static bool has_declaration(Slice declarations, Slice wanted) {
    for (CssDeclaration it; css_next_declaration(&declarations, &it);)
        if (slice_equals(it.whole, wanted))
            return true;
    return false;
}

/* The CSS that the old element has by default and its replacement lacks, except "display:
 * block". */
static Slice missing_css(Buffer *out, const Look *old, const Look *replacement) {
    if (!old || slice_ends_folded(old->css, SLICE("}")))
        return old ? old->css : SLICE("");
    out->length = 0;
    Slice declarations = old->css;
    for (CssDeclaration it; css_next_declaration(&declarations, &it);)
        if (!slice_equals(it.whole, BLOCK) &&
            !(replacement && has_declaration(replacement->css, it.whole)))
            buffer_format(out, "%s%.*s", out->length ? "; " : "", SLICE_ARGS(it.whole));
    return buffer_text(out);
}

/* Renames the element, and gives it its old name as a class, with CSS for its old look. If no CSS
 * is needed, an old presentational element gets the class only when a style sheet could select
 * it. */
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
    Slice css = missing_css(&machine->scratch, look, rules_look(page->book, name));
    if (look && !css.length && !(page->facts & PAGE_SHEETS) &&
        !page_is(page, element->source_name, SET_NEW_IN_HTML5))
        return;
    Slice class_name = local_name(names_text(&page->names, element->source_name));
    apply_style(&page->generated_css, element,
                generated_style(&page->generated_css, class_name, css, look ? look->rank : 0));
}

VERB(do_recast) {
    turn->subject = turn->token->node;
    turn->token->name = clause->name;
    recast(machine, turn->subject, clause->name);
}
