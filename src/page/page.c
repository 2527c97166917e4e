#include "page/page.h"

#include "base/bounds.h"

bool page_find_with(Page *page, Finding finding, Node *node, Slice value) {
    Token token = {.kind = TOKEN_FINDING, .name = finding, .node = node};
    token.offset = token.end = node ? node->offset : NOWHERE;
    return page->referee.mends(page->referee.context, &token, value);
}

bool page_find_at(Page *page, Finding finding, uint32_t offset) {
    Token token = {.kind = TOKEN_FINDING, .name = finding, .offset = offset, .end = offset};
    return page->referee.mends(page->referee.context, &token, SLICE(""));
}

Keyword page_default_display(const Page *page, Name element) {
    const Look *look = rules_look(page->book, element);
    for (size_t i = 0; look && i < look->settings->settings.count; i++)
        if (look->settings->settings.items[i].property == CSS_DISPLAY)
            return look->settings->settings.items[i].value.keyword;
    return KEYWORD_OTHER;
}

bool page_is_block(const Page *page, Name element) {
    return (IS(BLOCK) | IS(LIST_ITEM) | IS(TABLE)) >> page_default_display(page, element) & 1;
}

bool page_allows(const Page *page, Name element, Name attribute) {
    const ElementType *type = grammar_element(page->grammar, element);
    return !type || grammar_attribute(page->grammar, type, attribute);
}

bool page_nests(const Page *page, Name parent, Name child) {
    const ElementType *outer = grammar_element(page->grammar, parent);
    const ElementType *inner = grammar_element(page->grammar, child);
    return outer && inner && grammar_next(page->grammar, outer, 0, inner) != NO_STATE;
}

void page_spend(Page *page, size_t steps, uint32_t offset, const char *what) {
    if (steps > page->allowance)
        arena_fail(page->arena, UNSOUP_LIMIT, PAGE_PLACE(offset),
                   "over the limit on repair work (%d steps, and %d for each byte) in %s",
                   LIMIT_WORK_BASE, LIMIT_WORK_PER_BYTE, what);
    page->allowance -= steps;
}
