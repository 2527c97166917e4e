#include "follow/follow.h"

#include "base/bounds.h"
#include "follow/follower.h"

Patch *patch_of(Follower *follower, uint32_t order) {
    if (!follower->patches[order])
        follower->patches[order] = ARENA_NEW(follower->page->arena, Patch);
    return follower->patches[order];
}

void add_copy(Follower *follower, uint32_t order, Slice selector) {
    Arena *arena = follower->page->arena;
    Buffer key = {.arena = arena};
    buffer_format(&key, "%u ", order);
    buffer_add(&key, selector);
    if (selector.length == 0 || map_get(&follower->known, buffer_text(&key)))
        return;
    map_put(arena, &follower->known, buffer_text(&key), follower);
    Patch *patch = patch_of(follower, order);
    VECTOR_PUSH(arena, patch->copies, selector);
}

const Style *mark_for(Follower *follower, Slice key) {
    Arena *arena = follower->page->arena;
    Style *mark = map_get(&follower->marks, key);
    if (!mark) {
        Buffer name = {.arena = arena};
        buffer_format(&name, "as-before-%zu", follower->marks.count + 1);
        mark = (Style *)sheet_style(&follower->page->sheet, buffer_text(&name), SLICE(""), 0);
        map_put(arena, &follower->marks, key, mark);
    }
    return mark;
}

void add_class(Follower *follower, Buffer *out, const Style *style) {
    buffer_format(out, ".%.*s%.*s", SLICE_ARGS(follower->page->sheet.prefix),
                  SLICE_ARGS(style->name));
}

void report_unfollowed(Follower *follower, Node *element, const Match *match) {
    const AuthorSheet *sheet = author_rule(follower->author, match->order)->sheet;
    Patch *patch = patch_of(follower, match->order);
    if (!patch->is_reported)
        page_find_citing(follower->page, FINDING_UNFOLLOWED_SELECTOR, element, SLICE(""),
                         (Citation){sheet->file ? sheet->file->path : NULL, sheet->css->text,
                                    match->selector->text});
    patch->is_reported = true;
}

/* One rule's matches, in the source or in the result. */
typedef struct {
    const Match *at, *end;
} Run;

static Run take_run(Run *rest, uint32_t order) {
    Run run = {rest->at, rest->at};
    while (run.end != rest->end && run.end->order == order)
        run.end++;
    rest->at = run.end;
    return run;
}

/* Whether the rule applies on the other side too: by this selector, or by one that is as good. */
static bool is_met(Follower *follower, const Match *match, Run others) {
    for (const Match *other = others.at;
         other != others.end && matcher_spend(&follower->matcher, 1); other++)
        if (other->selector == match->selector ||
            (other->fit == FIT_YES && match->fit == FIT_YES &&
             other->selector->specificity == match->selector->specificity))
            return true;
    return !follower->matcher.steps_left;
}

static void compare_rule(Follower *follower, Node *element, Run was, Run now) {
    for (const Match *match = was.at; match != was.end; match++) {
        const AuthorRule *rule = author_rule(follower->author, match->order);
        bool has_quirks = rule->sheet->file && rule->declarations.at != rule->css->block.at;
        Slice copy = has_quirks || !is_met(follower, match, now)
                         ? translate(follower, element, match)
                         : (Slice){0};
        /* To respell a class may have been all that it took. */
        if (has_quirks ||
            (copy.length && !match_selector(&follower->matcher, match->selector, element, NULL)))
            add_copy(follower, match->order, copy);
        if (rule->sheet->file)
            VECTOR_PUSH(follower->page->arena, follower->outside_uses,
                        (Use){.element = element, .match = *match});
    }
    for (const Match *match = now.at; match != now.end; match++)
        if (!is_met(follower, match, was))
            mend_overreach(follower, element, match);
}

static void compare(Follower *follower, Node *element, const Matches *matches) {
    const Origin *origin = origin_of(element);
    Run was = {0}, now = {0};
    if (origin && origin->match_count)
        was = (Run){origin->matches, origin->matches + origin->match_count};
    if (matches->count)
        now = (Run){matches->items, matches->items + matches->count};
    while (was.at != was.end || now.at != now.end) {
        bool is_old = now.at == now.end || (was.at != was.end && was.at->order < now.at->order);
        uint32_t order = is_old ? was.at->order : now.at->order;
        compare_rule(follower, element, take_run(&was, order), take_run(&now, order));
    }
}

static bool is_followed(const Follower *follower, const Node *element) {
    const Page *page = follower->page;
    return element->name != element->source_name &&
           slice_equals(page->sheet.prefix, USUAL_PREFIX) &&
           usual_stand_in(follower->author->sheet_target, element->source_name) == element->name &&
           sheet_named(element->styles, names_text(&page->names, element->source_name));
}

/* What a fallback held was not there to be selected, and has no origin. */
static void visit(Follower *follower, Node *element, KeyFilter ancestors, size_t depth,
                  Matches *scratch) {
    Page *page = follower->page;
    if (element->name == NAME_head || (!element->origin && !(element->flags & NODE_IMPLIED)))
        return;
    if (origin_of(element))
        element->origin->result = element;
    if (element->name != element->source_name && element->source_name < follower->name_count)
        follower->has_recast = follower->was_recast[element->source_name] = true;
    element->flags |= is_followed(follower, element) ? NODE_FOLLOWED : 0;
    ancestors = author_match(follower->author, &follower->matcher, element, ancestors, scratch);
    compare(follower, element, scratch);
    for (Node *child = element->first;
         child && depth < LIMIT_OUTPUT_DEPTH && !page_is(page, element->source_name, SET_FALLBACK);
         child = child->next)
        if (node_is_element(child))
            visit(follower, child, ancestors, depth + 1, scratch);
}

static bool names_recast_types(const Follower *follower, const Selector *selector) {
    bool names_any = false;
    for (size_t i = 0; i < selector->part_count; i++) {
        Name name = selector->parts[i].kind == PART_TYPE
                        ? type_name(follower->target, selector->parts[i].name)
                        : NAME_NONE;
        if (usual_stand_in(follower->target, name) && !follower->was_recast[name])
            return false;
        names_any |= usual_stand_in(follower->target, name) != NAME_NONE;
    }
    return names_any;
}

/* A script may give the class, or add the element, that makes such a selector match. */
static void widen_for_scripts(Follower *follower, const AuthorSheet *sheet) {
    for (uint32_t i = 0; i < sheet->css->rules.count; i++) {
        const Selectors *selectors = &sheet->css->rules.items[i].selectors;
        for (size_t j = 0; j < selectors->count; j++) {
            Buffer wider = {.arena = follower->page->arena};
            if (names_recast_types(follower, &selectors->items[j]) &&
                widen_selector(&wider, follower->target, &selectors->items[j]))
                add_copy(follower, sheet->first_order + i, buffer_text(&wider));
        }
    }
}

static void follow_rules(Author *author) {
    Page *page = author->page;
    Follower follower = {.author = author,
                         .page = page,
                         .target = {page->book, page->grammar, page->sheet.prefix},
                         .matcher = {.arena = page->arena,
                                     .names = &page->names,
                                     .steps_left = author->matcher.steps_left},
                         .patches = ARENA_ARRAY(page->arena, Patch *, author->rule_count),
                         .name_count = names_count(page->book->names)};
    follower.was_recast = ARENA_ARRAY(page->arena, bool, follower.name_count);
    Node *html = node_child(page->document, NAME_html);
    if (html && author->matcher.steps_left)
        visit(&follower, html, 0, 0, &(Matches){0});
    for (size_t i = 0; i < author->sheets.count && page->facts & PAGE_SCRIPTED; i++)
        if (!author->sheets.items[i].file || !author->sheets.items[i].file->is_mended)
            widen_for_scripts(&follower, &author->sheets.items[i]);
    write_patches(&follower);
    if (!follower.matcher.steps_left || !author->matcher.steps_left)
        page_find(page, FINDING_TOO_MANY_SELECTORS, author->sheets.items[0].element);
}

/* Of each kind of element that was recast, the first is reported. */
static void report_unread_sheet(Author *author) {
    Page *page = author->page;
    if (page->facts & PAGE_QUIRKS)
        page_find_saying(page, FINDING_QUIRKS_UNDER_SHEET, author->unread_sheet,
                         author->unread_address);
    bool *is_reported = ARENA_ARRAY(page->arena, bool, names_count(&page->names));
    for (Node *node = page->document; node; node = node_following(node, page->document)) {
        if (node->name != node->source_name && !(node->flags & NODE_IMPLIED) &&
            !is_reported[node->source_name])
            page_find_saying(page, FINDING_RECAST_UNDER_SHEET, node, author->unread_address);
        is_reported[node->source_name] |= node->name != node->source_name;
    }
}

void follow_sheets(Author *author) {
    Page *page = author->page;
    if (author->rule_count)
        follow_rules(author);
    if (author->unread_sheet)
        report_unread_sheet(author);
    if ((page->renamed_ids.count || page->classified.count) &&
        (author->unread_sheet || author->unread_script))
        page_find(page, FINDING_RENAMED_ID,
                  author->unread_sheet ? author->unread_sheet : author->unread_script);
}
