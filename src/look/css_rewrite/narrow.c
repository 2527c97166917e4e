/* Narrows a selector in a style element so that it skips the elements with a marker: "div" becomes
 * "div:where(:not(.soup-new))". */
#include "look/css_rewrite/rewriter.h"

/* A marker that a selector must skip, at one place in the selector's text. */
typedef struct Narrowing {
    const char *place;
    Slice marker;
    const struct Narrowing *next;
} Narrowing;

static void add_narrowing(Rewriter *rewriter, const Match *match, const char *place, Slice marker) {
    Arena *arena = rewriter->page->arena;
    const Narrowing *others = map_get(&rewriter->narrowings, POINTER_KEY(place));
    for (const Narrowing *other = others; other; other = other->next)
        if (slice_equals(other->marker, marker))
            return;
    Narrowing *narrowing = arena_alloc(arena, sizeof *narrowing);
    *narrowing = (Narrowing){place, marker, others};
    map_put(arena, &rewriter->narrowings, POINTER_KEY(narrowing->place), narrowing);
    patch_of(rewriter, match->order)->is_narrowed = true;
}

bool add_narrowings(Rewriter *rewriter, Buffer *out, const char *place) {
    const Narrowing *first = map_get(&rewriter->narrowings, POINTER_KEY(place));
    for (const Narrowing *narrowing = first; narrowing; narrowing = narrowing->next)
        buffer_format(out, ":where(:not(%.*s))", SLICE_ARGS(narrowing->marker));
    return first;
}

static bool is_new(const Page *page, const Node *element) {
    return (element->flags & NODE_IMPLIED || element->name != element->source_name) &&
           may_have_class(page, element);
}

/* If "div b" matched because of a new div, any other new div around that one would match too. */
static void mark_outer(Rewriter *rewriter, const Node *ancestor) {
    for (Node *outer = ancestor->parent; outer && rewriter_spend(rewriter, 1);
         outer = outer->parent)
        if (outer->name == ancestor->name && is_new(rewriter->page, outer))
            add_marker(rewriter, outer, SLICE("new"));
}

/* If a type selector matched a new element, the marker "new" is enough. Any other cause needs a
 * marker for this selector alone. */
void narrow(Rewriter *rewriter, Node *element, const Match *match) {
    const Selector *selector = match->selector;
    const Node *matched[SELECTOR_MAX_PARTS] = {0};
    if (!match_selector(&rewriter->matcher, selector, element, matched))
        return;
    for (size_t i = selector->part_count; i--;) {
        if (selector->parts[i].kind != PART_TYPE || !is_new(rewriter->page, matched[i]))
            continue;
        add_narrowing(rewriter, match, slice_end(selector->parts[i].text),
                      add_marker(rewriter, (Node *)matched[i], SLICE("new")));
        if (matched[i] != element)
            mark_outer(rewriter, matched[i]);
        return;
    }
    Slice key = ARENA_FORMAT(rewriter->page->arena, "not %.*s", SLICE_ARGS(selector->text));
    add_narrowing(rewriter, match, selector_pseudo_element(selector).at,
                  add_shared_marker(rewriter, element, key));
}
