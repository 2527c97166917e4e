/* A rule of the page's own is kept from an element by a class on it, or on one around it. */
#include "look/css_rewrite/follower.h"

/* One of the classes that a selector must pass over, at one place in its text. */
typedef struct Narrowing {
    const char *place;
    const Style *mark;
    const struct Narrowing *next;
} Narrowing;

static void add_narrowing(Follower *follower, const Match *match, const char *place,
                          const Style *mark) {
    Arena *arena = follower->page->arena;
    const Narrowing *others = map_get(&follower->narrowings, POINTER_KEY(place));
    for (const Narrowing *other = others; other; other = other->next)
        if (other->mark == mark)
            return;
    Narrowing *narrowing = arena_alloc(arena, sizeof *narrowing);
    *narrowing = (Narrowing){place, mark, others};
    map_put(arena, &follower->narrowings, POINTER_KEY(narrowing->place), narrowing);
    patch_of(follower, match->order)->is_narrowed = true;
}

bool add_narrowings(Follower *follower, Buffer *out, const char *place) {
    const Narrowing *first = map_get(&follower->narrowings, POINTER_KEY(place));
    for (const Narrowing *narrowing = first; narrowing; narrowing = narrowing->next) {
        buffer_add_string(out, ":where(:not(");
        add_class(follower, out, narrowing->mark);
        buffer_add_string(out, "))");
    }
    return first;
}

static bool is_new(const Page *page, const Node *element) {
    return (element->flags & NODE_IMPLIED || element->name != element->source_name) &&
           may_have_class(page, element);
}

/* Where a type has matched a new ancestor, one further out would match in its place. */
static void mark_outer(Follower *follower, const Node *ancestor) {
    for (Node *outer = ancestor->parent; outer && follower_spend(follower, 1);
         outer = outer->parent)
        if (outer->name == ancestor->name && is_new(follower->page, outer))
            mark_as(follower, outer, SLICE("new"));
}

/* One class serves all the new elements that a type has matched. Any other cause needs its own. */
void narrow(Follower *follower, Node *element, const Match *match) {
    const Selector *selector = match->selector;
    const Node *witnesses[SELECTOR_MOST_PARTS] = {0};
    if (!match_selector(&follower->matcher, selector, element, witnesses))
        return;
    for (size_t i = selector->part_count; i--;) {
        if (selector->parts[i].kind != PART_TYPE || !is_new(follower->page, witnesses[i]))
            continue;
        add_narrowing(follower, match, slice_end(selector->parts[i].text),
                      mark_as(follower, (Node *)witnesses[i], SLICE("new")));
        if (witnesses[i] != element)
            mark_outer(follower, witnesses[i]);
        return;
    }
    Buffer key = {.arena = follower->page->arena};
    buffer_format(&key, "not %.*s", SLICE_ARGS(selector->text));
    const Style *mark = mark_for(follower, buffer_text(&key));
    apply_style(&follower->page->generated_css, element, mark);
    add_narrowing(follower, match, selector_pseudo_element(selector).at, mark);
}
