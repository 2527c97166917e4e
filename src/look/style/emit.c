#include "look/style/emit.h"

#include "base/buffer.h"
#include "formats/css/scan.h"
#include "repair/page/tree_edit.h"

#include <stdlib.h>

static int compare_styles(const void *left, const void *right) {
    const Style *a = *(const Style *const *)left, *b = *(const Style *const *)right;
    Precedence first = style_precedence(a), second = style_precedence(b);
    return (first != second ? first < second : a->index < b->index) ? -1 : 1;
}

const Style **styles_by_precedence(const GeneratedCss *css) {
    const Style **styles = ARENA_ARRAY(css->arena, const Style *, css->styles.count + 1);
    size_t count = 0;
    for (size_t i = 0; i < css->styles.count; i++)
        if (css->styles.items[i]->css.length)
            styles[count++] = css->styles.items[i];
    qsort(styles, count, sizeof *styles, compare_styles);
    return styles;
}

static PropertyFamilies conflicts_of(const Cascade *cascade, const Selector *selector) {
    const SelectorPart *type =
        selector_find_in_compound(selector, selector->part_count - 1, PART_TYPE);
    Name name = type ? names_find(&cascade->assets->page->names, type->name) : NAME_NONE;
    return cascade
        ->conflicts[name < KNOWN_NAME_COUNT ? name : NAME_NONE][selector_strength(selector)];
}

/* For rules such as "& > *" or "table". prune_styles() has checked the rules for "&" alone. */
static PropertyFamilies conflicts_in(const Cascade *cascade, const Style *style) {
    Arena *arena = cascade->assets->page->arena;
    PropertyFamilies conflicts = 0;
    CssRules rules = {.rest = style->is_rules ? style->css : SLICE("")};
    for (CssRule rule; css_next_rule(&rules, &rule);) {
        if (!rule.block.at || slice_is(rule.prelude, "&"))
            continue;
        Selectors selectors = css_read_selectors(arena, rule.prelude);
        PropertyFamilies families = css_read_declared_values(arena, rule.block)->families;
        for (size_t i = 0; i < selectors.count; i++)
            conflicts |= families & conflicts_of(cascade, &selectors.items[i]);
    }
    return conflicts;
}

typedef struct {
    Buffer *out;
    Slice prefix;
    const StyleEffect *effects;
    PropertyFamilies wanted;
    const char *indent;
    bool uses_where;  /* Each selector goes into :where(), which has no specificity. */
    bool is_for_body; /* A page has only one body, so its selector is "body" and needs no class. */
} Printer;

static void print_selector(const Printer *printer, const Style *style, Slice text) {
    for (const char *self; (self = memchr(text.at, '&', text.length));) {
        buffer_add(printer->out, slice_between(text.at, self));
        text = slice_between(self + 1, slice_end(text));
        if (!printer->is_for_body) {
            buffer_add_byte(printer->out, '.');
            buffer_add(printer->out, printer->prefix);
            buffer_add(printer->out, style->name);
        } else if (text.length > 1 && *text.at == ' ' && is_letter(text.at[1])) {
            text = slice_from(text, 1);
        } else {
            buffer_add_string(printer->out, "body");
        }
    }
    buffer_add(printer->out, text);
}

static void print_selectors(const Printer *printer, const Style *style, Slice prelude) {
    buffer_add_string(printer->out, printer->indent);
    Selectors selectors =
        printer->uses_where ? css_read_selectors(printer->out->arena, prelude) : (Selectors){0};
    for (size_t i = 0; i < selectors.count; i++) {
        Slice pseudo = selector_pseudo_element(&selectors.items[i]);
        buffer_add_string(printer->out, i ? ", :where(" : ":where(");
        print_selector(printer, style, slice_between(selectors.items[i].text.at, pseudo.at));
        buffer_format(printer->out, ")%.*s", SLICE_ARGS(pseudo));
    }
    if (selectors.count == 0)
        print_selector(printer, style, prelude);
}

/* Prints the live declarations, and first the selectors unless the rule `is_open` already. Returns
 * whether the rule is open now. */
static bool print_declarations(const Printer *printer, const Style *style, CssRule rule,
                               uint32_t live, bool is_open) {
    size_t index = 0;
    for (CssDeclaration it; css_next_declaration(&rule.block, &it); index++) {
        if ((index < MOST_DECLARATIONS && !(live >> index & 1)) ||
            (printer->wanted != ALL_FAMILIES && !(css_families(it.name) & printer->wanted)))
            continue;
        if (!is_open)
            print_selectors(printer, style, rule.prelude);
        buffer_add_string(printer->out, is_open ? "; " : " { ");
        buffer_add(printer->out, it.whole);
        is_open = true;
    }
    return is_open;
}

static void close_rule(const Printer *printer, bool is_open) {
    buffer_add_string(printer->out, is_open ? " }\n" : "");
}

/* Returns whether it leaves a rule open, as print_declarations() does. */
static bool print_style(const Printer *printer, const Style *style, bool is_open) {
    const StyleEffect *effect = &printer->effects[style->index];
    uint32_t live = printer->is_for_body ? effect->live_on_body : effect->live;
    if (!live)
        return is_open;
    if (!style->is_rules)
        return print_declarations(
            printer, style, (CssRule){.prelude = SLICE("&"), .block = style->css}, live, is_open);
    CssRules rules = {.rest = *style->css.at == '@' ? SLICE("") : style->css};
    for (CssRule rule; css_next_rule(&rules, &rule);)
        if (rule.block.at)
            close_rule(printer, print_declarations(printer, style, rule, UINT32_MAX, false));
    /* An at-rule is printed whole and only once: in the pass that prints the colours. */
    if (*style->css.at == '@' && printer->wanted & FAMILY_COLOR) {
        print_selector(printer, style, style->css);
        buffer_add_byte(printer->out, '\n');
    }
    return false;
}

/* The body comes first, with all its declarations in one rule. */
static void print_styles(Printer printer, const Style **styles) {
    bool is_open = false;
    printer.is_for_body = true;
    for (const Style **it = styles; *it; it++)
        if (!(*it)->is_rules)
            is_open = print_style(&printer, *it, is_open);
    close_rule(&printer, is_open);
    for (const Style **it = styles; *it; it++)
        if ((*it)->is_rules)
            print_style(&printer, *it, false);
    printer.is_for_body = false;
    for (const Style **it = styles; *it; it++)
        close_rule(&printer, print_style(&printer, *it, false));
}

/* Declarations that could wrongly beat the author's come last, inside :where(). If the author's CSS
 * is unknown or has layers, all go into a @layer, which loses to it. The text may be empty. */
static Slice generated_text(const Cascade *cascade, const Style **styles) {
    Page *page = cascade->assets->page;
    Effects effects = prune_styles(cascade->assets);
    bool is_layered = cascade->assets->has_unknown_css || cascade->assets->has_layers;
    PropertyFamilies conflicts = is_layered ? ALL_FAMILIES : effects.conflicts;
    for (const Style **it = styles; *it && !is_layered && cascade->assets->sheets.count; it++)
        conflicts |= conflicts_in(cascade, *it);
    Buffer text = {.arena = page->arena};
    buffer_add_string(&text, "\n/* Added by unsoup in place of the page's old markup. */\n");
    buffer_add_string(&text, is_layered ? "@layer {\n" : "");
    size_t start = text.length;
    Printer printer = {&text, page->generated_css.prefix, effects.by_style, ~conflicts,
                       .indent = ""};
    if (printer.wanted)
        print_styles(printer, styles);
    printer = (Printer){&text,     printer.prefix,         printer.effects,
                        conflicts, is_layered ? "  " : "", .uses_where = !is_layered};
    if (printer.wanted)
        print_styles(printer, styles);
    if (text.length == start)
        return SLICE("");
    buffer_add_string(&text, is_layered ? "}\n" : "");
    return buffer_text(&text);
}

static Node *first_sheet(const Node *head) {
    Node *child = head->first;
    while (child && child->name != NAME_style && !node_links_to_sheet(child))
        child = child->next;
    return child;
}

void emit_style_element(const Cascade *cascade) {
    Page *page = cascade->assets->page;
    Node *head = page_part(page, NAME_head);
    const Style **styles = styles_by_precedence(&page->generated_css);
    if (!head || !*styles)
        return;
    Slice text = generated_text(cascade, styles);
    if (text.length == 0)
        return;
    Node *element = node_new(page->arena, NAME_style, NOWHERE);
    page_add_style_type(page, element);
    tree_edit_set_text(page, element, text);
    Node *next = first_sheet(head);
    const Node *previous = next ? node_previous(next) : node_last(head);
    if (previous && !(previous->flags & NODE_BLANK))
        tree_edit_insert_text(page, head, SLICE("\n"), next);
    tree_edit_insert(page, head, element, next);
    tree_edit_insert_text(page, head, SLICE("\n"), next);

    /* A browser resolves URLs as it reads the CSS, so a base element must come before it. */
    while (next && next->name != NAME_base)
        next = next->next;
    if (next && slice_find(text, SLICE("url(")) &&
        page_report_value(page, FINDING_LATE_BASE, next,
                          cascade->assets->has_link_before_base ? SLICE("after-link") : SLICE("")))
        tree_edit_insert(page, head, next, element);
}
