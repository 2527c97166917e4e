#include "look/style/emit.h"

#include "base/buffer.h"
#include "formats/css/scan.h"
#include "look/style/prune.h"
#include "repair/page/tree_edit.h"

#include <stdlib.h>

static int compare_ranks(const void *left, const void *right) {
    const Style *a = *(const Style *const *)left, *b = *(const Style *const *)right;
    return (a->rank != b->rank ? a->rank < b->rank : a->index < b->index) ? -1 : 1;
}

const Style **styles_by_rank(const GeneratedCss *sheet) {
    const Style **styles = ARENA_ARRAY(sheet->arena, const Style *, sheet->styles.count + 1);
    size_t count = 0;
    for (size_t i = 0; i < sheet->styles.count; i++)
        if (sheet->styles.items[i]->css.length)
            styles[count++] = sheet->styles.items[i];
    qsort(styles, count, sizeof *styles, compare_ranks);
    return styles;
}

static Families rivals_of(const Cascade *cascade, const Selector *selector) {
    const SelectorPart *type = selector_find_beside(selector, selector->part_count - 1, PART_TYPE);
    Name name = type ? names_find(&cascade->assets->page->names, type->name) : NAME_NONE;
    Rival kind = selector->specificity <= SPECIFICITY_TYPE    ? RIVAL_TO_TYPE
                 : selector->specificity <= SPECIFICITY_CLASS ? RIVAL_TO_CLASS
                                                              : RIVAL_TO_MORE;
    return cascade->rivals[name < KNOWN_NAME_COUNT ? name : NAME_NONE][kind];
}

/* The cascade saw to the rules that select just their own element. */
static Families contested_in(const Cascade *cascade, const Style *style) {
    Arena *arena = cascade->assets->page->arena;
    Families contested = 0;
    CssRules rules = {.rest = style->is_rules ? style->css : SLICE("")};
    for (CssRule rule; css_next_rule(&rules, &rule);) {
        if (!rule.block.at || slice_is(rule.prelude, "&"))
            continue;
        Selectors selectors = css_read_selectors(arena, rule.prelude);
        Families families = css_read_settings(arena, rule.block)->families;
        for (size_t i = 0; i < selectors.count; i++)
            contested |= families & rivals_of(cascade, &selectors.items[i]);
    }
    return contested;
}

static Families find_contested(const Cascade *cascade, const Effects *effects,
                               const Style **styles) {
    if (cascade->needs_layer)
        return ALL_FAMILIES;
    Families contested = effects->contested;
    for (; *styles && cascade->assets->sheets.count; styles++)
        contested |= contested_in(cascade, *styles);
    return contested;
}

typedef struct {
    Buffer *out;
    Slice prefix;
    const StyleEffect *effects;
    Families wanted;
    const char *indent;
    bool is_weightless; /* Each selector goes into :where(). */
    bool is_for_body;   /* There is only one, so it needs no class. */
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
        printer->is_weightless ? css_read_selectors(printer->out->arena, prelude) : (Selectors){0};
    for (size_t i = 0; i < selectors.count; i++) {
        Slice pseudo = selector_pseudo_element(&selectors.items[i]);
        buffer_add_string(printer->out, i ? ", :where(" : ":where(");
        print_selector(printer, style, slice_between(selectors.items[i].text.at, pseudo.at));
        buffer_format(printer->out, ")%.*s", SLICE_ARGS(pseudo));
    }
    if (selectors.count == 0)
        print_selector(printer, style, prelude);
}

/* Adds to the rule that is open, or opens one. Returns whether one is open. */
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

/* A style that starts with an at-rule is not taken apart, and goes with the colours. */
static void print_rules(const Printer *printer, const Style *style) {
    CssRules rules = {.rest = *style->css.at == '@' ? SLICE("") : style->css};
    for (CssRule rule; css_next_rule(&rules, &rule);)
        if (rule.block.at)
            close_rule(printer, print_declarations(printer, style, rule, UINT32_MAX, false));
    if (*style->css.at == '@' && printer->wanted & FAMILY_COLOR) {
        print_selector(printer, style, style->css);
        buffer_add_byte(printer->out, '\n');
    }
}

/* For a style that is declarations. */
static CssRule as_rule(const Style *style) {
    return (CssRule){.prelude = SLICE("&"), .block = style->css};
}

/* The body's declarations make one rule. */
static void print_styles(Printer printer, const Style **styles) {
    bool is_open = false;
    printer.is_for_body = true;
    for (const Style **it = styles; *it; it++)
        if (!(*it)->is_rules && printer.effects[(*it)->index].live_on_body)
            is_open = print_declarations(&printer, *it, as_rule(*it),
                                         printer.effects[(*it)->index].live_on_body, is_open);
    close_rule(&printer, is_open);
    for (const Style **it = styles; *it; it++)
        if ((*it)->is_rules && printer.effects[(*it)->index].live_on_body)
            print_rules(&printer, *it);
    printer.is_for_body = false;
    for (const Style **it = styles; *it; it++) {
        uint32_t live = printer.effects[(*it)->index].live;
        if (live && (*it)->is_rules)
            print_rules(&printer, *it);
        else if (live)
            close_rule(&printer, print_declarations(&printer, *it, as_rule(*it), live, false));
    }
}

/* Empty if there is nothing to say. */
static Slice sheet_text(const Cascade *cascade, const Style **styles) {
    Page *page = cascade->assets->page;
    Effects effects = prune_styles(cascade->assets);
    Families contested = find_contested(cascade, &effects, styles);
    bool is_layered = cascade->needs_layer;
    Buffer text = {.arena = page->arena};
    buffer_add_string(&text, "\n/* Added by unsoup in place of the page's old markup. */\n");
    buffer_add_string(&text, is_layered ? "@layer {\n" : "");
    size_t start = text.length;
    Printer printer = {&text, page->generated_css.prefix, effects.by_style, ~contested,
                       .indent = ""};
    if (printer.wanted)
        print_styles(printer, styles);
    printer = (Printer){&text,     printer.prefix,         printer.effects,
                        contested, is_layered ? "  " : "", .is_weightless = !is_layered};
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

void emit_sheet(const Cascade *cascade) {
    Page *page = cascade->assets->page;
    Node *head = page_part(page, NAME_head);
    const Style **styles = styles_by_rank(&page->generated_css);
    if (!head || !*styles)
        return;
    Slice text = sheet_text(cascade, styles);
    if (text.length == 0)
        return;
    Node *element = node_new(page->arena, NAME_style, NOWHERE);
    page_type_style(page, element);
    tree_edit_set_text(page, element, text);
    Node *next = first_sheet(head);
    const Node *previous = next ? node_previous(next) : node_last(head);
    if (previous && !(previous->flags & NODE_BLANK))
        tree_edit_insert_text(page, head, SLICE("\n"), next);
    tree_edit_insert(page, head, element, next);
    tree_edit_insert_text(page, head, SLICE("\n"), next);

    /* A browser resolves a sheet's addresses as it reads them. */
    while (next && next->name != NAME_base)
        next = next->next;
    if (next && slice_find(text, SLICE("url(")) && page_find(page, FINDING_LATE_BASE, next))
        tree_edit_insert(page, head, next, element);
}
