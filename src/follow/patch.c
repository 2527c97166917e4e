/* Writes what the rules need: into the page's own sheets, or after the link to an outside one. */
#include "follow/follower.h"

#include "css/edit.h"
#include "css/readers.h"
#include "css/scan.h"
#include "site/address.h"

#include <stdlib.h>

/* ---- Rules from outside, as they must read in the page ---- */

static void add_rebased(Buffer *out, Slice css, Slice folder) {
    for (const char *url = NULL; folder.length && (url = slice_find_folded(css, SLICE("url(")));) {
        Slice address = slice_trim_start(slice_between(url + strlen("url("), slice_end(css)));
        if (!slice_take(&address, SLICE("\"")))
            slice_take(&address, SLICE("'"));
        buffer_add(out, slice_between(css.at, address.at));
        if (address.length && !strchr("/#)\"'", *address.at) && !address_is_absolute(address))
            buffer_add_percent_encoded(out, folder, "\"'()\\<>");
        css = address;
    }
    buffer_add(out, css);
}

void add_declarations(Buffer *out, const AuthorRule *rule, Families families) {
    Slice declarations = rule->declarations;
    for (CssDeclaration it; css_next_declaration(&declarations, &it);) {
        if (it.name.length && css_families(it.name) & families) {
            buffer_add_byte(out, ' ');
            add_rebased(out, it.whole, rule->sheet->folder);
            buffer_add_byte(out, ';');
        }
    }
}

/* Returns how many it has opened. */
static size_t open_groups(Buffer *out, const CssGroup *group, size_t depth) {
    enum { MOST_GROUPS = 32 };
    if (!group || depth == MOST_GROUPS)
        return 0;
    size_t count = open_groups(out, group->outer, depth + 1);
    buffer_format(out, "%.*s { ", SLICE_ARGS(group->prelude));
    return count + 1;
}

void add_rule(Buffer *out, const AuthorRule *model, Slice rule) {
    size_t count = open_groups(out, model->sheet->group, 0);
    count += open_groups(out, model->css->group, 0);
    buffer_add(out, rule);
    while (count--)
        buffer_add_string(out, " }");
}

/* ---- Order. A patch comes after the whole sheet, so a later rule of the same weight that used to
 * beat it must be said again too. ---- */

typedef struct Claim {
    uint32_t specificity;
    Families families;
    const Node *link;
    struct Claim *next;
} Claim;

static int compare_uses(const void *left, const void *right) {
    const Use *a = left, *b = right;
    if (a->match.order != b->match.order)
        return a->match.order < b->match.order ? -1 : 1;
    return a->number < b->number ? -1 : 1;
}

static bool is_claimed(Follower *follower, const Map *claims, const Use *use,
                       const AuthorRule *rule) {
    for (const Claim *it = map_get(claims, POINTER_KEY(use->element));
         it && matcher_spend(&follower->matcher, 1); it = it->next)
        if (it->link == rule->sheet->element &&
            it->specificity == use->match.selector->specificity &&
            it->families & rule->settings->families)
            return true;
    return false;
}

static void keep_order(Follower *follower) {
    Arena *arena = follower->page->arena;
    Use *uses = follower->outside_uses.items;
    size_t count = follower->outside_uses.count;
    for (size_t i = 0; i < count; i++)
        uses[i].number = i;
    qsort(uses, count, sizeof *uses, compare_uses);
    Map claims = {0};
    for (size_t first = 0, end = 0; first < count; first = end) {
        uint32_t order = uses[first].match.order;
        const AuthorRule *rule = author_rule(follower->author, order);
        for (; end < count && uses[end].match.order == order; end++)
            if (!uses[end].is_undone && is_claimed(follower, &claims, &uses[end], rule))
                add_copy(follower, order, translate(follower, uses[end].element, &uses[end].match));
        for (size_t i = first; i < end && follower->patches[order]; i++) {
            if (!uses[i].is_undone && follower->patches[order]->copies.count == 0)
                continue;
            Claim *claim = arena_alloc(arena, sizeof *claim);
            *claim = (Claim){uses[i].match.selector->specificity, rule->settings->families,
                             rule->sheet->element, map_get(&claims, POINTER_KEY(uses[i].element))};
            map_put(arena, &claims, POINTER_KEY(uses[i].element), claim);
        }
    }
}

/* ---- Writing ---- */

static void add_to_list(Buffer *list, Slice selector) {
    buffer_add_string(list, list->length ? ", " : "");
    buffer_add(list, selector);
}

static void add_copies(Follower *follower, Buffer *list, const Patch *patch,
                       const AuthorRule *rule) {
    if (patch->copies.count == 0 ||
        !page_find(follower->page, FINDING_SELECTOR_MISSES, rule->sheet->element))
        return;
    for (size_t i = 0; i < patch->copies.count; i++)
        add_to_list(list, patch->copies.items[i]);
}

static void add_outside_rule(Follower *follower, Buffer *out, uint32_t order) {
    const Patch *patch = follower->patches[order];
    const AuthorRule *rule = author_rule(follower->author, order);
    Buffer copy = {.arena = out->arena};
    add_copies(follower, &copy, patch, rule);
    if (copy.length) {
        add_proprietary(&copy, &rule->css->selectors);
        buffer_add_string(&copy, " {");
        if (slice_find(rule->declarations, SLICE("{")))
            add_rebased(&copy, mend_nested_rules(out->arena, follower->target, rule->declarations),
                        rule->sheet->folder);
        else
            add_declarations(&copy, rule, ALL_FAMILIES);
        buffer_add_string(&copy, " }");
        add_rule(out, rule, buffer_text(&copy));
        buffer_add_byte(out, '\n');
    }
    for (size_t i = 0; i < patch->undoings.count; i++) {
        add_rule(out, rule, patch->undoings.items[i]);
        buffer_add_byte(out, '\n');
    }
}

/* Nested rules are not matched, so they follow as they would in a mended sheet. */
static void patch_nested_rules(Follower *follower, const AuthorSheet *sheet) {
    for (uint32_t i = 0; i < sheet->css->rules.count && !sheet->file->is_mended; i++) {
        const StyleRule *rule = &sheet->css->rules.items[i];
        if (follower->author->rules[sheet->first_order + i] &&
            mend_nested_rules(follower->page->arena, follower->target, rule->block).at !=
                rule->block.at)
            add_copy(follower, sheet->first_order + i, rule->prelude);
    }
}

static void add_outside_sheet(Follower *follower, Buffer *out, const AuthorSheet *sheet) {
    Buffer rules = {.arena = out->arena};
    for (uint32_t i = 0; i < sheet->css->rules.count; i++)
        if (follower->patches[sheet->first_order + i])
            add_outside_rule(follower, &rules, sheet->first_order + i);
    if (sheet->css->has_upper_case_types && !sheet->file->is_mended)
        page_find_saying(follower->page, FINDING_UPPER_CASE_SHEET, sheet->element,
                         slice_of(sheet->file->path));
    if (rules.length == 0)
        return;
    buffer_add_string(out, "/* Added by unsoup, so that ");
    buffer_add_percent_encoded(out, slice_of(sheet->file->path), "*<&]");
    buffer_add_string(out, " styles this page as it did. */\n");
    buffer_add(out, buffer_text(&rules));
}

/* With what a narrowing adds, and its types in lower case. */
static Slice edited(Follower *follower, Node *sheet, const Selector *selector, const Patch *patch,
                    bool *is_narrowed) {
    Page *page = follower->page;
    Editor editor = editor_start(page->arena, selector->text);
    for (const SelectorPart *part = selector->parts; part < selector->parts + selector->part_count;
         part++) {
        if (needs_lower_case(follower->target, part) &&
            page_find(page, FINDING_UPPER_CASE_SELECTOR, sheet))
            buffer_add(editor_replace(&editor, part->text),
                       lower_case_copy(page->arena, part->name));
        for (size_t i = 0; i < patch->narrowings.count; i++) {
            const Narrowing *narrowing = &patch->narrowings.items[i];
            if (narrowing->selector != selector || narrowing->place != slice_end(part->text))
                continue;
            Buffer *out = editor_insert(&editor, narrowing->place);
            buffer_add_string(out, ":where(:not(");
            add_class(follower, out, narrowing->mark);
            buffer_add_string(out, "))");
            *is_narrowed = true;
        }
    }
    return editor_finish(&editor);
}

/* A reader that lacks :where() drops a whole rule for it, so narrowed selectors go into the copy.
 */
static void edit_prelude(Follower *follower, Editor *editor, const AuthorRule *rule,
                         const Patch *patch, Buffer *copy) {
    const Selectors *selectors = &rule->css->selectors;
    Buffer plain = {.arena = copy->arena};
    for (size_t i = 0; i < selectors->count; i++) {
        bool is_narrowed = false;
        Slice text =
            edited(follower, rule->sheet->element, &selectors->items[i], patch, &is_narrowed);
        if (patch->narrowings.count)
            add_to_list(is_narrowed ? copy : &plain, text);
        else if (text.at != selectors->items[i].text.at)
            buffer_add(editor_replace(editor, selectors->items[i].text), text);
    }
    if (patch->narrowings.count == 0)
        return;
    buffer_add(editor_replace(editor, rule->css->prelude),
               buffer_text(plain.length ? &plain : copy));
    copy->length = plain.length ? copy->length : 0;
}

static void edit_own_rule(Follower *follower, Editor *editor, uint32_t order) {
    static const Patch none;
    Arena *arena = follower->page->arena;
    const Patch *patch = follower->patches[order] ? follower->patches[order] : &none;
    const AuthorRule *rule = author_rule(follower->author, order);
    Buffer copy = {.arena = arena};
    edit_prelude(follower, editor, rule, patch, &copy);
    add_copies(follower, &copy, patch, rule);
    Slice block = follower->has_recast
                      ? mend_nested_rules(arena, follower->target, rule->declarations)
                      : rule->declarations;
    if (block.at != rule->css->block.at)
        buffer_add(editor_replace(editor, rule->css->block), block);
    if (copy.length == 0)
        return;
    add_proprietary(&copy, &rule->css->selectors);
    buffer_format(editor_insert(editor, slice_end(rule->css->block)), "}\n%.*s {%.*s",
                  SLICE_ARGS(buffer_text(&copy)), SLICE_ARGS(block));
}

static void set_text(Page *page, Node *style, Slice text) {
    Node *node = node_new_text(page->arena, text, style->first ? style->first->offset : NOWHERE);
    style->first = NULL;
    node_append(style, node);
}

/* What its imports need goes before its own first rule. */
static void edit_own_sheet(Follower *follower, const AuthorSheet *sheet, Slice for_imports) {
    Editor editor = editor_start(follower->page->arena, sheet->css->text);
    if (for_imports.length)
        buffer_format(editor_insert(&editor, sheet->css->after_imports), "\n%.*s",
                      SLICE_ARGS(for_imports));
    for (uint32_t i = 0; i < sheet->css->rules.count; i++)
        edit_own_rule(follower, &editor, sheet->first_order + i);
    if (editor.changed)
        set_text(follower->page, sheet->element, editor_finish(&editor));
}

static void add_style_after(Page *page, Node *link, Slice rules) {
    Node *style = node_new(page->arena, NAME_style, NOWHERE);
    Buffer text = {.arena = page->arena};
    buffer_format(&text, "\n%.*s", SLICE_ARGS(rules));
    set_text(page, style, buffer_text(&text));
    page_type_style(page, style);
    if (node_value(link, NAME_media).at)
        node_set_attribute(page->arena, style, NAME_media, node_value(link, NAME_media));
    bool is_in_head = link->parent->name == NAME_head || link->parent->parent->name == NAME_head;
    node_insert(is_in_head ? link->parent : page_part(page, NAME_head), style,
                is_in_head ? link->next : NULL);
    node_insert(style->parent, node_new_text(page->arena, SLICE("\n"), NOWHERE), style);
}

void write_patches(Follower *follower) {
    const AuthorSheet *sheets = follower->author->sheets.items;
    size_t count = follower->author->sheets.count;
    for (size_t i = 0; i < count && follower->has_recast; i++)
        if (sheets[i].file)
            patch_nested_rules(follower, &sheets[i]);
    if (follower->outside_uses.count && (follower->known.count || follower->marks.count))
        keep_order(follower);
    Buffer rules = {.arena = follower->page->arena};
    for (size_t i = 0; i < count; i++) {
        if (sheets[i].file)
            add_outside_sheet(follower, &rules, &sheets[i]);
        else
            edit_own_sheet(follower, &sheets[i], buffer_text(&rules));
        if (i + 1 < count && sheets[i + 1].element == sheets[i].element)
            continue;
        if (sheets[i].file && rules.length)
            add_style_after(follower->page, sheets[i].element, buffer_text(&rules));
        rules = (Buffer){.arena = rules.arena};
    }
}
