#include "style/follow.h"

#include "css/edit.h"
#include "css/readers.h"

typedef VECTOR(Node *) Nodes;

/* The elements that lost a name, or got it. */
typedef struct {
    Nodes elements;
    const Style *mark; /* A class that they all have; made when a selector first needs it. */
    bool may_have_class;
} Group;

typedef struct {
    Author *author;
    Page *page;
    Name name_count;
    Group **departed, **arrived; /* By name. */
} Follower;

static void join(Arena *arena, Group **group, Node *element) {
    if (!*group)
        *group = ARENA_NEW(arena, Group);
    VECTOR_PUSH(arena, (*group)->elements, element);
    (*group)->may_have_class |= element->attributes != NULL;
}

static void sort_changes(Follower *follower) {
    Arena *arena = follower->page->arena;
    follower->name_count = names_count(&follower->page->names);
    follower->departed = ARENA_ARRAY(arena, Group *, follower->name_count);
    follower->arrived = ARENA_ARRAY(arena, Group *, follower->name_count);
    for (size_t i = 0; i < follower->author->changed.count; i++) {
        Node *element = follower->author->changed.items[i];
        join(arena, &follower->arrived[element->name], element);
        if (!(element->flags & NODE_IMPLIED))
            join(arena, &follower->departed[element->source_name], element);
    }
}

static const Style *shared_style(const Group *group, Slice name) {
    const StyleUse *use = group->elements.items[0]->styles;
    while (use && !slice_equals(use->style->name, name))
        use = use->next;
    for (size_t i = 1; use && i < group->elements.count; i++)
        if (!sheet_has(group->elements.items[i]->styles, use->style))
            return NULL;
    return use ? use->style : NULL;
}

static void add_class(Follower *follower, Buffer *out, const Style *style) {
    buffer_format(out, ".%.*s%.*s", SLICE_ARGS(follower->page->sheet.prefix),
                  SLICE_ARGS(style->name));
}

static void add_mark(Follower *follower, Buffer *out, Group *group, Slice name) {
    Sheet *sheet = &follower->page->sheet;
    if (!group->mark && !(group->mark = shared_style(group, name))) {
        group->mark = sheet_style(sheet, name, SLICE(""), 0);
        for (size_t i = 0; i < group->elements.count; i++)
            sheet_apply(sheet, group->elements.items[i], group->mark);
    }
    add_class(follower, out, group->mark);
}

static Name type_of(const Follower *follower, const SelectorPart *part) {
    Name name = part && part->kind == PART_TYPE ? type_selector_name(&follower->page->names, part)
                                                : NAME_NONE;
    return name < follower->name_count ? name : NAME_NONE;
}

static bool overreaches(const Follower *follower, const Selector *selector, size_t index) {
    const Group *arrived = follower->arrived[type_of(follower, &selector->parts[index])];
    return arrived &&
           (arrived->may_have_class || (!selector_find_beside(selector, index, PART_CLASS) &&
                                        !selector_find_beside(selector, index, PART_ID)));
}

/* XML tells upper case from lower. */
static void lower_type(Follower *follower, Editor *editor, Node *sheet, const SelectorPart *part) {
    Page *page = follower->page;
    Slice lower = lower_case_copy(page->arena, part->text);
    if (!slice_equals(lower, part->text) && names_find(&page->names, part->text) == NAME_NONE &&
        page_find(page, FINDING_UPPER_CASE_SELECTOR, sheet))
        buffer_add(editor_replace(editor, part->text), lower);
}

/* :where() adds nothing to a selector's specificity. */
static void narrow(Follower *follower, Editor *editor, Node *sheet, const Selector *selector) {
    Page *page = follower->page;
    for (size_t i = 0; i < selector->part_count; i++) {
        const SelectorPart *part = &selector->parts[i];
        if (part->kind != PART_TYPE)
            continue;
        lower_type(follower, editor, sheet, part);
        if (overreaches(follower, selector, i) &&
            page_find(page, FINDING_SELECTOR_OVERREACHES, sheet)) {
            Buffer *out = editor_insert(editor, slice_end(part->text));
            buffer_add_string(out, ":where(:not(");
            add_mark(follower, out, follower->arrived[type_of(follower, part)], SLICE("new"));
            buffer_add_string(out, "))");
        }
    }
}

static void widen_type(Follower *follower, Editor *editor, const SelectorPart *part) {
    Name name = type_of(follower, part);
    Buffer *out = editor_replace(editor, part->text);
    buffer_format(out, ":is(%.*s, :where(", SLICE_ARGS(lower_case_copy(out->arena, part->text)));
    add_mark(follower, out, follower->departed[name], names_text(&follower->page->names, name));
    buffer_add_string(out, "))");
}

static void widen_id(Follower *follower, Editor *editor, const SelectorPart *part) {
    const Slice *renamed = map_get(&follower->page->renamed_ids, part->name);
    const Style *stand_in = map_get(&follower->page->repeated_ids, part->name);
    if (!renamed)
        renamed = map_get(&follower->author->new_ids, part->name);
    Buffer *out = editor_replace(editor, part->text);
    buffer_format(out, ":is(%.*s", SLICE_ARGS(part->text));
    if (renamed) {
        buffer_add_string(out, ", #");
        read_escaped(out, *renamed);
    }
    if (stand_in) {
        buffer_add_string(out, ", ");
        add_class(follower, out, stand_in);
    }
    buffer_add_byte(out, ')');
}

/* :root weighs what a class does. A class such as no-js is there for a script to take away. */
static bool was_root_class(const Page *page, const Selector *selector, const SelectorPart *part) {
    for (const SelectorPart *before = selector->parts; before < part; before++)
        if (part_is_combinator(before))
            return false;
    return has_class(page->root_classes, part->name) &&
           !(page->facts & PAGE_SCRIPTED && slice_starts(part->name, SLICE("no-")));
}

static bool was_renamed(const Follower *follower, const Selector *selector,
                        const SelectorPart *part) {
    const Page *page = follower->page;
    if (part->kind == PART_CLASS)
        return was_root_class(page, selector, part);
    if (part->kind == PART_TYPE)
        return follower->departed[type_of(follower, part)];
    return part->kind == PART_ID &&
           (map_get(&page->renamed_ids, part->name) || map_get(&page->repeated_ids, part->name) ||
            map_get(&follower->author->new_ids, part->name));
}

/* The selector for what was renamed, with the same specificity; empty if nothing was. */
static Slice widened(Follower *follower, Node *sheet, const Selector *selector) {
    bool is_needed = false;
    for (size_t i = 0; i < selector->part_count; i++)
        is_needed = is_needed || was_renamed(follower, selector, &selector->parts[i]);
    if (!is_needed)
        return (Slice){0};
    Editor editor = editor_start(follower->page->arena, selector->text);
    for (size_t i = 0; i < selector->part_count; i++) {
        const SelectorPart *part = &selector->parts[i];
        if (part->kind == PART_CLASS && was_renamed(follower, selector, part))
            buffer_add_string(editor_replace(&editor, part->text), ":root");
        else if (was_renamed(follower, selector, part))
            (part->kind == PART_TYPE ? widen_type : widen_id)(follower, &editor, part);
        else if (part->kind == PART_TYPE)
            lower_type(follower, &editor, sheet, part);
    }
    return editor_finish(&editor);
}

/* The copy is a rule of its own, so that a reader that cannot parse it still has the original. */
static void add_copy(Follower *follower, Editor *editor, const AuthorSheet *sheet,
                     const AuthorRule *rule) {
    Buffer copy = {.arena = follower->page->arena};
    for (size_t i = 0; i < rule->rule.selectors.count; i++) {
        Slice selector = widened(follower, sheet->element, &rule->rule.selectors.items[i]);
        if (selector.length)
            buffer_format(&copy, "%s%.*s", copy.length ? ", " : "", SLICE_ARGS(selector));
    }
    if (copy.length && page_find(follower->page, FINDING_SELECTOR_MISSES, sheet->element))
        buffer_format(editor_insert(editor, slice_end(rule->block)), "}\n%.*s {%.*s",
                      SLICE_ARGS(buffer_text(&copy)), SLICE_ARGS(rule->rule.declarations));
}

static void rewrite(Follower *follower, const AuthorSheet *sheet) {
    Arena *arena = follower->page->arena;
    Editor editor = editor_start(arena, sheet->text);
    for (size_t i = 0; i < sheet->rules.count; i++) {
        const AuthorRule *rule = &sheet->rules.items[i];
        for (size_t j = 0; j < rule->rule.selectors.count; j++)
            narrow(follower, &editor, sheet->element, &rule->rule.selectors.items[j]);
        if (rule->rule.declarations.at != rule->block.at)
            buffer_add(editor_replace(&editor, rule->block), rule->rule.declarations);
        add_copy(follower, &editor, sheet, rule);
    }
    if (!editor.changed)
        return;
    Node *text = node_new_text(arena, editor_finish(&editor), sheet->element->first->offset);
    sheet->element->first = NULL;
    node_append(sheet->element, text);
}

static void note_outside_sheet(const Follower *follower) {
    Page *page = follower->page;
    if (page->facts & PAGE_QUIRKS)
        page_find(page, FINDING_QUIRKS_UNDER_SHEET, follower->author->outside_sheet);
    for (Name name = 0; name < follower->name_count; name++)
        if (follower->departed[name])
            page_find(page, FINDING_RECAST_UNDER_SHEET,
                      follower->departed[name]->elements.items[0]);
}

void follow_changes(Author *author) {
    Page *page = author->page;
    bool has_new_ids = page->renamed_ids.count || page->repeated_ids.count;
    if (has_new_ids && (author->outside_sheet || page->facts & PAGE_SCRIPTED))
        page_find(page, FINDING_RENAMED_ID, page->document);
    if (author->sheets.count == 0 && !author->outside_sheet)
        return;
    Follower follower = {.author = author, .page = page};
    sort_changes(&follower);
    for (size_t i = 0; i < author->sheets.count; i++)
        rewrite(&follower, &author->sheets.items[i]);
    if (author->outside_sheet)
        note_outside_sheet(&follower);
}
