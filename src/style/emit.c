#include "style/emit.h"

#include "base/buffer.h"
#include "css/scan.h"

#include <stdlib.h>

static int compare_ranks(const void *left, const void *right) {
    const Style *a = *(const Style *const *)left, *b = *(const Style *const *)right;
    return (a->rank != b->rank ? a->rank < b->rank : a->index < b->index) ? -1 : 1;
}

const Style **styles_by_rank(const Sheet *sheet) {
    const Style **styles = ARENA_ARRAY(sheet->arena, const Style *, sheet->styles.count + 1);
    size_t count = 0;
    for (size_t i = 0; i < sheet->styles.count; i++)
        if (sheet->styles.items[i]->css.length)
            styles[count++] = sheet->styles.items[i];
    qsort(styles, count, sizeof *styles, compare_ranks);
    return styles;
}

Slice style_rules(Arena *arena, const Style *style) {
    if (style->is_rules)
        return style->css;
    Buffer rules = {.arena = arena};
    buffer_add_string(&rules, "& {");
    buffer_add(&rules, style->css);
    buffer_add_byte(&rules, '}');
    return buffer_text(&rules);
}

static Families rivals_of(const Cascade *cascade, const Selector *selector) {
    const SelectorPart *type = selector_find_beside(selector, selector->part_count - 1, PART_TYPE);
    Name name = type ? names_find(&cascade->author->page->names, type->name) : NAME_NONE;
    Rival kind = selector->specificity <= SPECIFICITY_TYPE    ? RIVAL_TO_TYPE
                 : selector->specificity <= SPECIFICITY_CLASS ? RIVAL_TO_CLASS
                                                              : RIVAL_TO_MORE;
    return cascade->rivals[name < KNOWN_NAME_COUNT ? name : NAME_NONE][kind];
}

/* The cascade saw to the rules that select just their own element. */
static Families contested_in(const Cascade *cascade, const Style *style) {
    Arena *arena = cascade->author->page->arena;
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

static Families find_contested(const Cascade *cascade, const Style **styles) {
    const Author *author = cascade->author;
    if (cascade->needs_layer)
        return ALL_FAMILIES;
    Families contested = cascade->contested;
    for (; *styles && author->sheets.count; styles++)
        contested |= contested_in(cascade, *styles);
    return contested;
}

typedef struct {
    Buffer *out;
    Slice prefix;
    Families wanted;
    const char *indent;
    bool is_weightless; /* Each selector goes into :where(). */
} Printer;

static void print_selector(const Printer *printer, const Style *style, Slice text) {
    for (const char *self; (self = memchr(text.at, '&', text.length));) {
        buffer_add(printer->out, slice_between(text.at, self));
        buffer_add_byte(printer->out, '.');
        buffer_add(printer->out, printer->prefix);
        buffer_add(printer->out, style->name);
        text = slice_between(self + 1, slice_end(text));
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

static void print_rule(const Printer *printer, const Style *style, CssRule rule) {
    bool is_open = false;
    for (CssDeclaration declaration; css_next_declaration(&rule.block, &declaration);) {
        if (printer->wanted != ALL_FAMILIES && !(css_families(declaration.name) & printer->wanted))
            continue;
        if (!is_open)
            print_selectors(printer, style, rule.prelude);
        buffer_add_string(printer->out, is_open ? "; " : " { ");
        buffer_add(printer->out, declaration.whole);
        is_open = true;
    }
    if (is_open)
        buffer_add_string(printer->out, " }\n");
}

/* A style that starts with an at-rule is not taken apart, and goes with the colours. */
static void print_styles(const Printer *printer, const Style **styles) {
    for (const Style *style; printer->wanted && (style = *styles); styles++) {
        if (!style->is_rules && printer->wanted == ALL_FAMILIES) {
            print_selectors(printer, style, SLICE("&"));
            buffer_add_string(printer->out, " { ");
            buffer_add(printer->out, style->css);
            buffer_add_string(printer->out, " }\n");
        } else if (!style->is_rules) {
            print_rule(printer, style, (CssRule){.prelude = SLICE("&"), .block = style->css});
        } else if (*style->css.at != '@') {
            CssRules rules = {.rest = style->css};
            for (CssRule rule; css_next_rule(&rules, &rule);)
                if (rule.block.at)
                    print_rule(printer, style, rule);
        } else if (printer->wanted & css_families(SLICE("color"))) {
            print_selector(printer, style, style->css);
            buffer_add_byte(printer->out, '\n');
        }
    }
}

static Slice sheet_text(const Cascade *cascade, const Style **styles) {
    Page *page = cascade->author->page;
    Families contested = find_contested(cascade, styles);
    Buffer text = {.arena = page->arena};
    Slice prefix = page->sheet.prefix;
    bool is_layered = cascade->needs_layer;
    buffer_add_string(&text, is_layered ? "\n@layer {\n" : "\n");
    print_styles(&(Printer){&text, prefix, ~contested, "", false}, styles);
    print_styles(&(Printer){&text, prefix, contested, is_layered ? "  " : "", !is_layered}, styles);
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
    Page *page = cascade->author->page;
    Node *head = page_part(page, NAME_head);
    const Style **styles = styles_by_rank(&page->sheet);
    if (!head || !*styles)
        return;
    Slice text = sheet_text(cascade, styles);
    Node *element = node_new(page->arena, NAME_style, NOWHERE);
    page_type_style(page, element);
    node_append(element, node_new_text(page->arena, text, NOWHERE));
    Node *next = first_sheet(head);
    const Node *previous = next ? node_previous(next) : node_last(head);
    if (previous && !(previous->flags & NODE_BLANK))
        node_insert(head, node_new_text(page->arena, SLICE("\n"), NOWHERE), next);
    node_insert(head, element, next);
    node_insert(head, node_new_text(page->arena, SLICE("\n"), NOWHERE), next);

    /* A browser resolves a sheet's addresses as it reads them. */
    while (next && next->name != NAME_base)
        next = next->next;
    if (next && slice_find(text, SLICE("url(")) && page_find(page, FINDING_LATE_BASE, next))
        node_insert(head, next, element);
}
