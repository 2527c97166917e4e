#include "repair/page/page.h"

#include "base/bounds.h"
#include "base/utf8.h"
#include "repair/tree/anchors.h"

/* Finding a citation's line means reading its file from the start, so their number is limited. */
enum { MOST_CITATIONS = 100, CITED_BYTES = 60, DETAIL_BYTES = 300 };

bool page_report_value(Page *page, Finding finding, Node *node, Slice value) {
    Token token = {.kind = TOKEN_FINDING, .name = finding, .node = node};
    token.offset = token.end = node ? node->offset : NOWHERE;
    return page->finding_handler.handle(page->finding_handler.context, &token, value);
}

static EventType *add_detail(Page *page, JournalEntry *entry, Slice detail) {
    const char *sentence = entry->event_type->sentence;
    const char *advice = strchr(sentence, ';');
    advice = advice ? advice : sentence + strlen(sentence);
    Buffer text = {.arena = page->arena};
    buffer_format(&text, "%.*s (%.*s)%s", (int)(advice - sentence), sentence, SLICE_ARGS(detail),
                  advice);
    EventType *event_type = arena_alloc(page->arena, sizeof *event_type);
    *event_type = *entry->event_type;
    event_type->sentence = buffer_text(&text).at;
    entry->event_type = event_type;
    return event_type;
}

bool page_report_value_detail(Page *page, Finding finding, Node *node, Slice value, Slice detail) {
    size_t count = page->journal.entries.count;
    bool is_allowed = page_report_value(page, finding, node, value);
    if (page->journal.entries.count > count)
        add_detail(page, &page->journal.entries.items[count], utf8_prefix(detail, DETAIL_BYTES));
    return is_allowed;
}

static void free_lines(void *lines) {
    lines_free(lines);
}

/* `count` is the number of events before the one that cites. */
static void add_citation(Page *page, size_t count, Citation citation) {
    if (page->journal.entries.count == count || !citation.words.at ||
        page->citations++ >= MOST_CITATIONS)
        return;
    Slice text = citation.file ? citation.text : page->source.text;
    uintptr_t offset = (uintptr_t)citation.words.at - (uintptr_t)text.at;
    if (!page->cited_lines || page->cited_lines->text.at != text.at)
        arena_own(page->arena, page->cited_lines = ARENA_NEW(page->arena, Lines), free_lines);
    page->cited_lines->text = text;
    uint32_t line = offset < text.length ? lines_position(page->cited_lines, offset).line : 0;
    Buffer detail = {.arena = page->arena};
    buffer_format(&detail, "'%.*s'", SLICE_ARGS(utf8_prefix(citation.words, CITED_BYTES)));
    if (line)
        buffer_format(&detail, " at %.200s%s%u", citation.file ? citation.file : "line",
                      citation.file ? ":" : " ", line);
    EventType *event_type =
        add_detail(page, &page->journal.entries.items[count], buffer_text(&detail));
    event_type->file = citation.file;
    event_type->line = line;
}

bool page_report_citation(Page *page, Finding finding, Node *node, Slice value, Citation citation) {
    size_t count = page->journal.entries.count;
    bool is_allowed = page_report_value(page, finding, node, value);
    add_citation(page, count, citation);
    return is_allowed;
}

bool page_report_script(Page *page, Finding finding, Node *node, Slice value) {
    size_t count = page->journal.entries.count;
    page->script_search.last_match = (Citation){0};
    page_report_value(page, finding, node, value);
    add_citation(page, count, page->script_search.last_match);
    return page->journal.entries.count > count;
}

bool page_report_at(Page *page, Finding finding, uint32_t offset) {
    Token token = {.kind = TOKEN_FINDING, .name = finding, .offset = offset, .end = offset};
    return page->finding_handler.handle(page->finding_handler.context, &token, SLICE(""));
}

Keyword page_default_display(const Page *page, Name element) {
    const Look *look = rules_look(page->book, element);
    for (size_t i = 0; look && i < look->declared_values->declared_values.count; i++)
        if (look->declared_values->declared_values.items[i].property == CSS_DISPLAY)
            return look->declared_values->declared_values.items[i].value.keyword;
    return KEYWORD_OTHER;
}

bool page_is_block(const Page *page, Name element) {
    return (IS(BLOCK) | IS(LIST_ITEM) | IS(TABLE)) >> page_default_display(page, element) & 1;
}

bool page_allows(const Page *page, Name element, Name attribute) {
    const ElementType *type = grammar_element(page->grammar, element);
    return !type || grammar_attribute(page->grammar, type, attribute);
}

bool page_can_nest(const Page *page, Name parent, Name child) {
    const ElementType *outer = grammar_element(page->grammar, parent);
    const ElementType *inner = grammar_element(page->grammar, child);
    return outer && inner && grammar_next(page->grammar, outer, 0, inner) != NO_STATE;
}

Slice page_anchor_id(const Page *page, Slice name) {
    const ElementType *link = grammar_element(page->grammar, NAME_a);
    const AttributeType *id = link ? grammar_attribute(page->grammar, link, NAME_id) : NULL;
    return (id && id->type == VALUE_CDATA ? anchor_without_spaces : anchor_as_id)(page->arena,
                                                                                  name);
}

void page_add_style_type(const Page *page, Node *style) {
    const ElementType *type = grammar_element(page->grammar, NAME_style);
    if (type->required_count)
        node_set_attribute(page->arena, style, NAME_type, SLICE("text/css"));
}

/* An element that has left the tree has no copy. */
static Node *copy_of(Node *element) {
    return element->last_copy ? element->last_copy : element;
}

void page_copy_reading(Page *page, const Page *original) {
    Arena *arena = page->arena;
    page->facts |= original->facts;
    page->work_left = original->work_left;
    for (size_t i = 0; i < original->names.texts.count; i++)
        names_intern(&page->names, original->names.texts.items[i]);
    Node *root = original->document;
    page->document = root->last_copy = node_new(arena, NAME_DOCUMENT, 0);
    for (Node *node = root->first; node; node = node_following(node, root)) {
        Node *copy = memcpy(arena_alloc(arena, sizeof *node), node, sizeof *node);
        copy->first = NULL;
        node_append(node->parent->last_copy, copy);
        if (node_is_element(node)) {
            copy->attributes = attributes_clone(arena, node->attributes);
            copy->last_copy = NULL;
            node->last_copy = copy;
        }
    }
    for (size_t i = 0; i < original->journal.entries.count; i++)
        VECTOR_PUSH(arena, page->journal.entries, original->journal.entries.items[i]);
    for (size_t i = 0; i < original->raw_elements.count; i++)
        VECTOR_PUSH(arena, page->raw_elements, copy_of(original->raw_elements.items[i]));
    for (size_t i = 0; i < original->form_owners.count; i++) {
        FormOwner it = original->form_owners.items[i];
        VECTOR_PUSH(arena, page->form_owners, (FormOwner){copy_of(it.field), copy_of(it.owner)});
    }
}

void page_spend(Page *page, size_t steps, uint32_t offset, const char *what) {
    if (steps > page->work_left)
        arena_fail(page->arena, UNSOUP_LIMIT, PAGE_PLACE(offset),
                   "over the limit on repair work (%d steps, plus %d for each byte of the "
                   "page), so unsoup stopped at: %s",
                   LIMIT_WORK_BASE, LIMIT_WORK_PER_BYTE, what);
    page->work_left -= steps;
}
