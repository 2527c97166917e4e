/* Chromium ignores CSS on an ol when it numbers the items, so each number is set on its li. */
#include "convert/fixups/fixups.h"

#include "formats/css/attribute_readers.h"

static Node *next_item(const Page *page, const Node *list, const Node *node) {
    for (Node *next = node == list ? list->first : node_after(node, list); next;) {
        if (next->name == NAME_li)
            return next;
        bool is_list = page_is(page, next->name, SET_LIST);
        next = is_list ? node_after(next, list) : node_following(next, list);
    }
    return NULL;
}

static long long number_item(Page *page, Node *item, long long number) {
    int own = 0;
    if (parse_integer(node_value(item, NAME_value), &own))
        return own;
    node_set_attribute(page->arena, item, NAME_value, ARENA_FORMAT(page->arena, "%lld", number));
    return number;
}

static long long count_items(const Page *page, const Node *list) {
    long long count = 0;
    for (const Node *item = next_item(page, list, list); item; item = next_item(page, list, item))
        count++;
    return count;
}

void fix_list(Page *page, Node *list) {
    Name start = names_intern(&page->names, SLICE("start"));
    Name reversed = names_intern(&page->names, SLICE("reversed"));
    int first = 0;
    bool has_start = parse_integer(node_value(list, start), &first);
    Node *item = list->attributes ? next_item(page, list, list) : NULL;
    if (item && node_value(list, reversed).at && page_report(page, FINDING_REVERSED_LIST, list)) {
        node_remove_attribute(list, reversed);
        for (long long number = has_start ? first : count_items(page, list); item;
             item = next_item(page, list, item))
            number = number_item(page, item, number) - 1;
    } else if (item && has_start && first != 1 && !page_allows(page, list->name, start) &&
               page_report(page, FINDING_LIST_START, list)) {
        number_item(page, item, first);
    }
}
