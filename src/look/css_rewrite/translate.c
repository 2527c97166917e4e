/* Says a selector again for the result. Each part that no longer holds gives way to a class, on the
 * element that it held for, in a form that weighs the same. */
#include "look/css_rewrite/follower.h"

#include "formats/css/readers.h"

enum { STEPS_PER_TRANSLATION = 16 };

typedef struct {
    Follower *follower;
    const Selector *selector;
    Node *elements[SELECTOR_MOST_PARTS]; /* For each part, what its element became; or NULL. */
    Buffer out;
    bool has_rivals; /* Another rule may set what this one sets. */
} Translation;

/* :not() has the weight of its argument, and :where() has none. */
static void add_weighed_mark(Translation *translation, const Style *style, Slice weight) {
    buffer_add_string(&translation->out, ":where(");
    add_class(translation->follower, &translation->out, style);
    buffer_format(&translation->out, "):not(%.*s)", SLICE_ARGS(weight));
}

/* Quirks mode matches classes in any case, so the element gets the selector's spelling too. */
static bool respell_class(Page *page, Node *element, Slice class) {
    Slice classes = node_value(element, NAME_class);
    if (!slice_has_word(classes, class, true) || !page_find(page, FINDING_CLASS_CASE, element))
        return false;
    Buffer both = {.arena = page->arena};
    buffer_format(&both, "%.*s %.*s", SLICE_ARGS(classes), SLICE_ARGS(class));
    node_set_attribute(page->arena, element, NAME_class, buffer_text(&both));
    return true;
}

static bool add_id(Translation *translation, const SelectorPart *part, Node *element) {
    Page *page = translation->follower->page;
    Slice id = node_value(element, NAME_id);
    if (id.length && slice_equals_folded(id, part->name) &&
        !page_find(page, FINDING_ID_CASE, element))
        return false;
    if (id.length) {
        buffer_add_byte(&translation->out, '#');
        return read_escaped(&translation->out, id);
    }
    Buffer name = {.arena = page->arena};
    buffer_format(&name, "id-%.*s", SLICE_ARGS(part->name));
    add_weighed_mark(translation, mark_as(translation->follower, element, buffer_text(&name)),
                     part->text);
    return true;
}

/* A class such as no-js is on the root for a script to take away. */
static bool add_root(Translation *translation, const SelectorPart *part) {
    buffer_add_string(&translation->out, ":root");
    return part->specificity == SPECIFICITY_CLASS &&
           !(translation->follower->page->facts & PAGE_SCRIPTED &&
             slice_starts(part->name, SLICE("no-")));
}

/* Readers of e-books lack :where(), so it is left out where a class's weight can do no harm. */
static void add_type(Translation *translation, Slice type, const Style *style) {
    Follower *follower = translation->follower;
    if (translation->has_rivals) {
        add_stand_in(&translation->out, type, follower->page->generated_css.prefix, style->name);
        return;
    }
    buffer_add(&translation->out, type);
    add_class(follower, &translation->out, style);
}

static bool add_part(Translation *translation, const SelectorPart *part, Node *element) {
    Follower *follower = translation->follower;
    Page *page = follower->page;
    Buffer *out = &translation->out;
    if (match_part(&follower->matcher, part, element) ||
        (part->kind == PART_CLASS && respell_class(page, element, part->name))) {
        buffer_add(out, part_in_lower_case(follower->target, part));
    } else if (part->kind == PART_ID) {
        return add_id(translation, part, element);
    } else if (!may_have_class(page, element)) {
        return element->name == NAME_html && add_root(translation, part);
    } else if (part->kind == PART_TYPE) {
        const Style *style =
            mark_as(follower, element, local_name(names_text(&page->names, element->source_name)));
        add_type(translation, names_text(&page->names, element->name), style);
    } else if (part->specificity == SPECIFICITY_CLASS) {
        add_class(follower, out, mark_as(follower, element, part->text));
    } else {
        add_weighed_mark(translation, mark_as(follower, element, part->text), part->text);
    }
    return true;
}

static bool is_wrapped_child(const Translation *translation, size_t combinator) {
    const Node *wrapper = translation->elements[combinator + 1]->parent;
    return translation->selector->parts[combinator].kind == PART_CHILD &&
           wrapper->flags & NODE_IMPLIED &&
           wrapper->parent == translation->elements[combinator - 1] &&
           may_have_class(translation->follower->page, wrapper);
}

static bool holds_between(Translation *translation, size_t combinator) {
    return match_combinator(
        &translation->follower->matcher, translation->selector->parts[combinator].kind,
        translation->elements[combinator - 1], translation->elements[combinator + 1]);
}

static bool keeps_structure(Translation *translation) {
    const Selector *selector = translation->selector;
    for (size_t i = 0; i < selector->part_count; i++)
        if (part_is_combinator(&selector->parts[i]) &&
            (!translation->elements[i - 1] || !translation->elements[i + 1] ||
             !(holds_between(translation, i) || is_wrapped_child(translation, i))))
            return false;
    return true;
}

static bool add_parts(Translation *translation) {
    const Selector *selector = translation->selector;
    for (size_t i = 0; i < selector->part_count; i++) {
        const SelectorPart *part = &selector->parts[i];
        if (!part_is_combinator(part)) {
            Node *element = translation->elements[i];
            if (!element || !add_part(translation, part, element))
                return false;
        } else if (holds_between(translation, i)) {
            buffer_add(&translation->out, part->text);
        } else {
            buffer_add_string(&translation->out, " > :where(");
            add_class(translation->follower, &translation->out,
                      mark_as(translation->follower, translation->elements[i + 1]->parent,
                              SLICE("wrapper")));
            buffer_add_string(&translation->out, ") > ");
        }
    }
    return true;
}

/* The last resort marks the element itself. It can keep the states of no other element. */
static bool add_marked_subject(Translation *translation, Node *element) {
    const Selector *selector = translation->selector;
    Arena *arena = translation->out.arena;
    Buffer lasting = {.arena = arena}, passing = {.arena = arena};
    for (const SelectorPart *part = selector->parts; part < selector->parts + selector->part_count;
         part++) {
        if (part_is_combinator(part) && passing.length)
            return false;
        bool is_passing = part->kind == PART_STATE || part->kind == PART_PSEUDO_ELEMENT;
        if (is_passing && (part == selector->parts || part_is_combinator(part - 1)))
            buffer_add_byte(&lasting, '*');
        buffer_add(is_passing ? &passing : &lasting, part->text);
    }
    const Style *style = mark_for(translation->follower, buffer_text(&lasting));
    spend_on_classes(translation->follower, element);
    apply_style(&translation->follower->page->generated_css, element, style);
    add_weighed_mark(translation, style, buffer_text(&lasting));
    buffer_add(&translation->out, buffer_text(&passing));
    return true;
}

Slice translate(Follower *follower, Node *element, const Match *match) {
    const Selector *selector = match->selector;
    const Node *witnesses[SELECTOR_MOST_PARTS] = {0};
    const Node *subject = &element->origin->node;
    Families families = assets_rule(follower->assets, match->order)->settings->families;
    Translation translation = {.follower = follower,
                               .selector = selector,
                               .out = {.arena = follower->page->arena},
                               .has_rivals = follower->rivalled == ALL_FAMILIES ||
                                             follower->rivalled & families};
    if (!follower_spend(follower, STEPS_PER_TRANSLATION + selector->text.length) ||
        !match_selector(&follower->assets->matcher, selector, subject, witnesses))
        return (Slice){0};
    for (size_t i = 0; i < selector->part_count; i++)
        if (witnesses[i])
            translation.elements[i] =
                witnesses[i] == subject ? element : ((const Origin *)witnesses[i])->result;

    bool is_whole = keeps_structure(&translation);
    if (!is_whole && !may_have_class(follower->page, element))
        return (Slice){0};
    bool is_said = is_whole ? add_parts(&translation) : add_marked_subject(&translation, element);
    if (!is_said && !is_whole)
        report_unfollowed(follower, element, match);
    return is_said ? buffer_text(&translation.out) : (Slice){0};
}
