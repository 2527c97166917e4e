/* Comments that programs read: conditional comments, and those that mark a template's regions. */
#include "convert/fixups/fixups.h"

#include "base/buffer.h"
#include "repair/page/tree_edit.h"

/* MOST_BETWEEN limits the comments and blank texts between a comment and a tag that it crosses. */
enum { MOST_BETWEEN = 16, MOST_NESTED_REGIONS = 64, KEYWORD_REACH = 40 };

/* ---- Conditionals ---- */

/* XML does not allow "<![if !mso]>", and "<!--[if !mso]-->" would hide what follows from Outlook.
 * The form "<!--[if !mso]><!-->" works everywhere. */
static Slice revealed_form(Page *page, const Node *comment) {
    Slice rest = comment->text;
    Slice condition = slice_split(&rest, ']');
    bool is_bare = slice_starts(slice_from(page->source.text, comment->offset), SLICE("<!["));
    if (is_bare && slice_equals_folded(slice_trim(condition), SLICE("[endif")))
        return SLICE("<![endif]");
    bool is_unsafe = slice_take(&rest, SLICE("><!--")) && slice_is_blank(rest);
    if (!slice_starts_folded(condition, SLICE("[if")) || !(is_bare || is_unsafe))
        return (Slice){0};
    return ARENA_FORMAT(page->arena, "%.*s]><!", SLICE_ARGS(condition));
}

void fix_conditional(Page *page, Node *comment) {
    Slice form = revealed_form(page, comment);
    if (form.at && page_report(page, FINDING_REVEALED_CONDITIONAL, comment))
        comment->text = form;
}

/* ---- Regions ---- */

typedef enum { MARKS_NOTHING, MARKS_START, MARKS_END } Marker;

static bool has_word_start(Slice text, Slice word) {
    for (const char *at = text.at;
         (at = slice_find_folded(slice_between(at, slice_end(text)), word)); at++)
        if (at == text.at || !is_letter(at[-1]) ||
            (*at != to_lower(*at) && at[-1] == to_lower(at[-1])))
            return true;
    return false;
}

/* As in InstanceBeginEditable, #EndEditable, START menu, webbot ... endspan, wp:list, /wp:list. */
static Marker marker_of(Slice text) {
    text = slice_trim(text);
    Slice head = {text.at, text.length < KEYWORD_REACH ? text.length : KEYWORD_REACH};
    if (slice_starts_folded(text, SLICE("[if")))
        return slice_ends_folded(text, SLICE("[endif]")) ? MARKS_NOTHING : MARKS_START;
    if (slice_starts_folded(text, SLICE("webbot")))
        head = text;
    if (slice_starts(text, SLICE("/wp:")) || has_word_start(head, SLICE("end")))
        return MARKS_END;
    bool starts_block = slice_starts(text, SLICE("wp:")) && !slice_ends_folded(text, SLICE("/"));
    return starts_block || has_word_start(head, SLICE("begin")) ||
                   has_word_start(head, SLICE("start"))
               ? MARKS_START
               : MARKS_NOTHING;
}

bool ends_region(const Node *comment) {
    return marker_of(comment->text) == MARKS_END;
}

static bool is_inside(const Node *node, const Node *element) {
    while (node && node != element)
        node = node->parent;
    return node;
}

/* The next sibling that is not a comment or blank; the comment itself if that is too far away. */
static Node *next_shown(Node *comment) {
    Node *node = comment->next;
    for (int i = 0; node && !node_is_visible(node); i++) {
        if (i == MOST_BETWEEN)
            return comment;
        node = node->next;
    }
    return node;
}

/* Moves the comment, and those between it and `end`, to before `next` in `parent`. */
static bool move_comments(Page *page, Node *comment, const Node *end, Node *parent, Node *next) {
    if (!tree_edit_can_insert(page, parent, comment, next) ||
        !page_report(page, FINDING_CROSSED_REGION, comment))
        return false;
    for (Node *node = comment, *later = NULL; node != end; node = later) {
        later = node->next;
        if (node->name == NAME_COMMENT)
            tree_edit_insert(page, parent, node, next);
    }
    return true;
}

/* Moves the comment past an end tag that we added, if its partner is outside that element. */
static bool move_past_end_tag(Page *page, Node *comment, const Node *partner) {
    Node *element = comment->parent;
    return !(element->flags & NODE_HAS_END_TAG) && element->name != NAME_body &&
           !next_shown(comment) && !is_inside(partner, element) &&
           move_comments(page, comment, NULL, element->parent, element->next);
}

/* Moves the comment past a start tag that we added, if its partner is inside that element. */
static bool move_past_start_tag(Page *page, Node *comment, const Node *partner) {
    Node *element = next_shown(comment);
    return element && element->flags & (NODE_IMPLIED | NODE_NO_START_TAG) &&
           is_inside(partner, element) &&
           move_comments(page, comment, element, element, element->first);
}

void fix_regions(Page *page) {
    Node *body = page_part(page, NAME_body);
    VECTOR(Node *) comments = {0};
    for (Node *node = body; node; node = node_following(node, body))
        if (node->name == NAME_COMMENT)
            VECTOR_PUSH(page->arena, comments, node);
    Node *starts[MOST_NESTED_REGIONS];
    size_t open = 0;
    for (size_t i = 0; i < comments.count; i++) {
        Node *comment = comments.items[i];
        Marker marker = marker_of(comment->text);
        if (marker == MARKS_START && open < MOST_NESTED_REGIONS)
            starts[open++] = comment;
        if (marker != MARKS_END || open == 0)
            continue;
        Node *start = starts[--open];
        while (move_past_end_tag(page, start, comment) || move_past_end_tag(page, comment, start) ||
               move_past_start_tag(page, start, comment))
            page_spend(page, 1, comment->offset, "the regions of a template");
    }
}
