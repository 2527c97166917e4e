#include "style/author.h"

#include "base/bounds.h"
#include "css/edit.h"
#include "css/legacy.h"
#include "css/scan.h"

#define PREFIX_STEM "soup"

enum { MATCH_STEPS_PER_BYTE = 16 };

typedef struct Spelling {
    Slice text;
    struct Spelling *next;
} Spelling;

static void note_prefix(Author *author, Slice class) {
    if (slice_starts_folded(class, SLICE(PREFIX_STEM)))
        map_put(author->page->arena, &author->prefixes,
                lower_case_copy(author->page->arena, slice_split(&class, '-')), author);
}

static void note_prefixes(Author *author, Slice classes) {
    if (slice_find_folded(classes, SLICE(PREFIX_STEM)))
        while (classes.length)
            note_prefix(author, slice_next_word(&classes));
}

Slice author_free_prefix(const Author *author) {
    Buffer prefix = {.arena = author->page->arena};
    buffer_add_string(&prefix, PREFIX_STEM);
    for (size_t number = 2; map_get(&author->prefixes, buffer_text(&prefix)); number++) {
        prefix.length = 0;
        buffer_format(&prefix, PREFIX_STEM "%zu", number);
    }
    buffer_add_byte(&prefix, '-');
    return buffer_text(&prefix);
}

static Slice mend(Page *page, Node *node, Finding finding, Slice old, Slice mended) {
    return mended.length != old.length && page_find(page, finding, node) ? mended : old;
}

static Slice mend_declarations(Page *page, Node *node, Slice text) {
    if (!(page->facts & PAGE_QUIRKS))
        return text;
    text = mend(page, node, FINDING_UNITLESS_LENGTH, text, css_add_units(page->arena, text));
    return mend(page, node, FINDING_HASHLESS_COLOR, text, css_add_hashes(page->arena, text));
}

static void note_spelling(Page *page, Map *spellings, Slice text) {
    enum { MOST_SPELLINGS = 8 };
    Slice key = lower_case_copy(page->arena, text);
    Spelling *first = map_get(spellings, key);
    size_t count = 0;
    for (const Spelling *known = first; known; known = known->next)
        if (slice_equals(known->text, text) || ++count == MOST_SPELLINGS)
            return;
    Spelling *spelling = arena_alloc(page->arena, sizeof *spelling);
    *spelling = (Spelling){text, first};
    map_put(page->arena, spellings, key, spelling);
}

static void note_id(Author *author, Slice id) {
    Page *page = author->page;
    const Slice *renamed = map_get(&page->renamed_ids, id);
    const Style *stand_in = map_get(&page->repeated_ids, id);
    if (renamed)
        map_put(page->arena, &author->old_ids, *renamed, arena_keep(page->arena, id));
    if (stand_in)
        map_put(page->arena, &author->old_ids, stand_in->name, arena_keep(page->arena, id));
}

static void note_names(Author *author, const Selector *selector) {
    for (size_t i = 0; i < selector->part_count; i++) {
        const SelectorPart *part = &selector->parts[i];
        if (part->kind == PART_CLASS)
            note_prefix(author, part->name);
        else if (part->kind == PART_ID)
            note_id(author, part->name);
        else
            continue;
        if (author->page->facts & PAGE_QUIRKS)
            note_spelling(author->page,
                          part->kind == PART_ID ? &author->id_spellings : &author->class_spellings,
                          part->name);
    }
}

static void read_sheet(Author *author, Node *element) {
    Page *page = author->page;
    AuthorSheet sheet = {.element = element, .text = node_text(page->arena, element)};
    bool for_screens = css_suits_screens(node_value(element, NAME_media));
    CssRules rules = {.rest = sheet.text};
    for (CssRule read; css_next_rule(&rules, &read);) {
        if (!author->outside_sheet && slice_starts_folded(read.prelude, SLICE("@import")))
            author->outside_sheet = element;
        if (!read.block.at || slice_starts(read.prelude, SLICE("@")))
            continue;
        StyleRule rule = {.selectors = css_read_selectors(page->arena, read.prelude),
                          .declarations = mend_declarations(page, element, read.block),
                          .conditional = read.conditional || !for_screens};
        for (size_t i = 0; i < rule.selectors.count; i++)
            note_names(author, &rule.selectors.items[i]);
        VECTOR_PUSH(page->arena, sheet.rules, (AuthorRule){rule, read.prelude, read.block});
    }
    for (size_t i = 0; i < sheet.rules.count; i++)
        matcher_add(&author->matcher, &sheet.rules.items[i].rule);
    VECTOR_PUSH(page->arena, author->sheets, sheet);
}

static bool is_css(const Node *style) {
    Slice type = node_value(style, NAME_type);
    return type.length == 0 || slice_equals_folded(type, SLICE("text/css"));
}

void author_read(Author *author, Page *page) {
    size_t steps = LIMIT_WORK_BASE + MATCH_STEPS_PER_BYTE * page->source.text.length;
    *author =
        (Author){.page = page,
                 .matcher = {.arena = page->arena, .names = &page->names, .steps_left = steps}};

    Node *root = page->document;
    if (!(page->facts & PAGE_FRAGMENT))
        root = node_child(node_child(root, NAME_html), NAME_head);
    for (Node *node = root; node; node = node_following(node, root)) {
        if (node->name == NAME_style && is_css(node))
            read_sheet(author, node);
        else if (!author->outside_sheet && node_links_to_sheet(node))
            author->outside_sheet = node;
    }
}

/* Returns whether it was not among them yet. `present` is filled when first needed. */
static bool add_class(Arena *arena, Map *present, Slice classes, Slice class) {
    if (present->count == 0)
        while (classes.length)
            map_put(arena, present, slice_next_word(&classes), present);
    size_t count = present->count;
    map_put(arena, present, class, present);
    return present->count != count;
}

/* Quirks mode matches classes in any case, so the element gets the selectors' spellings too. */
static void mend_classes(Author *author, Node *element, Attribute *classes) {
    Page *page = author->page;
    Editor editor = editor_start(page->arena, classes->value);
    Map present = {0};
    for (Slice rest = classes->value, word; (word = slice_next_word(&rest)).length;) {
        const Spelling *spelling =
            map_get(&author->class_spellings, lower_case_copy(page->arena, word));
        for (; spelling; spelling = spelling->next)
            if (!slice_equals(spelling->text, word) &&
                add_class(page->arena, &present, classes->value, spelling->text) &&
                page_find(page, FINDING_CLASS_CASE, element))
                buffer_format(editor_insert(&editor, slice_end(word)), " %.*s",
                              SLICE_ARGS(spelling->text));
    }
    classes->value = editor_finish(&editor);
}

static Slice selected_id(Author *author, Node *element, Slice id) {
    Page *page = author->page;
    const Slice *old = map_get(&author->old_ids, id);
    if (old || author->id_spellings.count == 0)
        return old ? *old : id;
    const Spelling *first = map_get(&author->id_spellings, lower_case_copy(page->arena, id));
    for (const Spelling *spelling = first; spelling; spelling = spelling->next)
        if (!slice_equals(spelling->text, id) && page_find(page, FINDING_ID_CASE, element))
            map_put(page->arena, &author->new_ids, spelling->text, arena_keep(page->arena, id));
    return first ? first->text : id;
}

static const Settings *read_attribute(Author *author, Node *element, Attribute *style) {
    Arena *arena = author->page->arena;
    Settings *known = map_get(&author->attributes, style->value);
    if (known)
        return known;
    style->value = mend_declarations(author->page, element, style->value);
    known = map_get(&author->attributes, style->value);
    if (!known)
        map_put(arena, &author->attributes, style->value,
                known = css_read_settings(arena, style->value));
    return known;
}

const Settings *author_enter(Author *author, Node *element) {
    if (element->name != element->source_name || element->flags & NODE_IMPLIED)
        VECTOR_PUSH(author->page->arena, author->changed, element);
    const Settings *settings = NULL;
    Subject subject = {.name = element->source_name};
    if (element->name == NAME_html)
        subject.classes = author->page->root_classes;
    for (Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        if (attribute->name == NAME_class) {
            note_prefixes(author, attribute->value);
            if (author->class_spellings.count)
                mend_classes(author, element, attribute);
            subject.classes = attribute->value;
        } else if (attribute->name == NAME_id) {
            subject.id = selected_id(author, element, attribute->value);
        } else if (attribute->name == NAME_style) {
            settings = read_attribute(author, element, attribute);
        }
        subject.is_link |= attribute->name == NAME_href;
    }
    for (const StyleUse *use = element->styles; use && author->old_ids.count; use = use->next) {
        const Slice *id = map_get(&author->old_ids, use->style->name);
        subject.id = id ? *id : subject.id;
    }
    author->matcher.matches.count = 0;
    if (author->matcher.count && !(element->flags & NODE_IMPLIED))
        matcher_enter(&author->matcher, subject);
    return settings;
}

void author_leave(Author *author, const Node *element) {
    if (author->matcher.count && !(element->flags & NODE_IMPLIED))
        matcher_leave(&author->matcher);
}
