/* Rewrites a selector for the result. Each part that no longer matches is replaced by a marker on
 * the element that it used to match, in a form that has the same specificity. */
#include "look/css_rewrite/rewriter.h"

#include "formats/css/attribute_readers.h"

enum { STEPS_PER_SELECTOR = 16 };

typedef struct {
    Rewriter *rewriter;
    const Selector *selector;
    Node *elements[SELECTOR_MAX_PARTS]; /* For each part, the element that it matched, or NULL. */
    Buffer out;
    bool has_competitors; /* Another rule may set what this one sets. */
    bool is_frozen;       /* A part that may start or stop matching later has been replaced. */
} NewSelector;

/* :not() has the specificity of its argument, and :where() has none. `old` no longer matches. */
static void add_marker_like(NewSelector *draft, Slice marker, Slice old) {
    buffer_format(&draft->out, ":where(%.*s):not(%.*s)", SLICE_ARGS(marker), SLICE_ARGS(old));
}

/* Quirks mode ignores the case of classes, so we add the class as the selector spells it. */
static bool respell_class(Page *page, Node *element, Slice class) {
    Slice classes = node_value(element, NAME_class);
    if (!slice_has_word(classes, class, true) || !page_report(page, FINDING_CLASS_CASE, element))
        return false;
    node_set_attribute(
        page->arena, element, NAME_class,
        ARENA_FORMAT(page->arena, "%.*s %.*s", SLICE_ARGS(classes), SLICE_ARGS(class)));
    return true;
}

static bool add_id(NewSelector *draft, const SelectorPart *part, Node *element) {
    Page *page = draft->rewriter->page;
    Slice id = node_value(element, NAME_id);
    if (id.length && slice_equals_folded(id, part->name) &&
        !page_report(page, FINDING_ID_CASE, element))
        return false;
    if (id.length) {
        buffer_add_byte(&draft->out, '#');
        return read_escaped(&draft->out, id);
    }
    Slice name = ARENA_FORMAT(page->arena, "id-%.*s", SLICE_ARGS(part->name));
    add_marker_like(draft, add_marker(draft->rewriter, element, name), part->text);
    return true;
}

/* The html element may have no class, so :root takes its place. That is wrong for a class such as
 * no-js, which a script removes. */
static bool add_root(NewSelector *draft, const SelectorPart *part) {
    buffer_add_string(&draft->out, ":root");
    draft->is_frozen |= part->specificity != SPECIFICITY_CLASS;
    return part->specificity == SPECIFICITY_CLASS &&
           !(draft->rewriter->page->facts & PAGE_SCRIPTED &&
             slice_starts(part->name, SLICE("no-")));
}

static bool add_part(NewSelector *draft, const SelectorPart *part, Node *element) {
    Rewriter *rewriter = draft->rewriter;
    Page *page = rewriter->page;
    Buffer *out = &draft->out;
    if (match_part(&rewriter->matcher, part, element) ||
        (part->kind == PART_CLASS && respell_class(page, element, part->name))) {
        buffer_add(out, part_in_lower_case(rewriter->target, part));
        return true;
    }
    draft->is_frozen |= may_change(rewriter, part, 1, true);
    if (part->kind == PART_ID)
        return add_id(draft, part, element);
    if (!may_have_class(page, element))
        return element->name == NAME_html && add_root(draft, part);
    if (part->kind == PART_TYPE) {
        /* E-book readers do not know :where(), so we use it only if specificity can matter. */
        Slice marker = add_marker(rewriter, element,
                                  local_name(names_text(&page->names, element->source_name)));
        buffer_add(out, names_text(&page->names, element->name));
        buffer_format(out, draft->has_competitors ? ":where(%s)" : "%s", marker.at);
    } else if (part->specificity == SPECIFICITY_CLASS) {
        buffer_add(out, add_marker(rewriter, element, part->text));
    } else {
        add_marker_like(draft, add_marker(rewriter, element, part->text), part->text);
    }
    return true;
}

static bool is_wrapped_child(const NewSelector *draft, size_t combinator) {
    const Node *wrapper = draft->elements[combinator + 1]->parent;
    return draft->selector->parts[combinator].kind == PART_CHILD && wrapper->flags & NODE_IMPLIED &&
           wrapper->parent == draft->elements[combinator - 1] &&
           may_have_class(draft->rewriter->page, wrapper);
}

static bool holds_between(NewSelector *draft, size_t combinator) {
    return match_combinator(&draft->rewriter->matcher, draft->selector->parts[combinator].kind,
                            draft->elements[combinator - 1], draft->elements[combinator + 1]);
}

static bool keeps_structure(NewSelector *draft) {
    const Selector *selector = draft->selector;
    for (size_t i = 0; i < selector->part_count; i++)
        if (part_is_combinator(&selector->parts[i]) &&
            (!draft->elements[i - 1] || !draft->elements[i + 1] ||
             !(holds_between(draft, i) || is_wrapped_child(draft, i))))
            return false;
    return true;
}

static bool add_parts(NewSelector *draft) {
    const Selector *selector = draft->selector;
    for (size_t i = 0; i < selector->part_count; i++) {
        const SelectorPart *part = &selector->parts[i];
        if (!part_is_combinator(part)) {
            Node *element = draft->elements[i];
            if (!element || !add_part(draft, part, element))
                return false;
        } else if (holds_between(draft, i)) {
            buffer_add(&draft->out, part->text);
        } else {
            Node *wrapper = draft->elements[i + 1]->parent;
            buffer_format(&draft->out, " > :where(%s) > ",
                          add_marker(draft->rewriter, wrapper, SLICE("wrapper")).at);
        }
    }
    return true;
}

/* The last resort selects the element by a marker alone. It fails for a selector such as "b:hover +
 * p", which depends on the state of another element. */
static bool add_marked_subject(NewSelector *draft, Node *element) {
    const Selector *selector = draft->selector;
    Arena *arena = draft->out.arena;
    Buffer fixed = {.arena = arena}, states = {.arena = arena};
    for (const SelectorPart *part = selector->parts; part < selector->parts + selector->part_count;
         part++) {
        if (part_is_combinator(part) && states.length)
            return false;
        bool is_state = part_is_state(part);
        draft->is_frozen |= !is_state && may_change(draft->rewriter, part, 1, true);
        if (is_state && (part == selector->parts || part_is_combinator(part - 1)))
            buffer_add_byte(&fixed, '*');
        buffer_add(is_state ? &states : &fixed, part->text);
    }
    spend_on_classes(draft->rewriter, element);
    Slice marker = add_shared_marker(draft->rewriter, element, buffer_text(&fixed));
    add_marker_like(draft, marker, buffer_text(&fixed));
    buffer_add(&draft->out, buffer_text(&states));
    return true;
}

Slice rewrite_selector(Rewriter *rewriter, Node *element, const Match *match) {
    const Selector *selector = match->selector;
    const Node *matched[SELECTOR_MAX_PARTS] = {0};
    const Node *subject = &element->source_element->node;
    PropertyFamilies families =
        assets_rule(rewriter->assets, match->order)->declared_values->families;
    NewSelector draft = {.rewriter = rewriter,
                         .selector = selector,
                         .out = {.arena = rewriter->page->arena},
                         .has_competitors =
                             rewriter->competing == ALL_FAMILIES || rewriter->competing & families};
    if (!rewriter_spend(rewriter, STEPS_PER_SELECTOR + selector->text.length) ||
        !match_selector(&rewriter->assets->matcher, selector, subject, matched))
        return (Slice){0};
    for (size_t i = 0; i < selector->part_count; i++)
        if (matched[i])
            draft.elements[i] =
                matched[i] == subject ? element : ((const SourceElement *)matched[i])->result;

    bool is_whole = keeps_structure(&draft);
    if (!is_whole && !may_have_class(rewriter->page, element))
        return (Slice){0};
    bool is_rewritten = is_whole ? add_parts(&draft) : add_marked_subject(&draft, element);
    if (!is_rewritten && !is_whole)
        report_unfollowed(rewriter, element, match);
    else if (draft.is_frozen)
        doubt_match(rewriter, element, match);
    return is_rewritten ? buffer_text(&draft.out) : (Slice){0};
}
