/* Checks the rules that compare.c cannot judge: a sheet's `unsure_rules`, and those that depend on
 * a class or attribute that a script may set. Each is matched with the source and with the result,
 * and what we cannot know counts as "maybe". We write no patch: any difference is a doubt. */
#include "look/css_rewrite/rewriter.h"

#include "formats/css/scan.h"

typedef struct {
    Matcher matcher; /* It comes first, so that guess() can find the rest. */
    Rewriter *rewriter;
} Guesser;

typedef struct {
    Guesser source, result;
    VECTOR(Node *) elements;
    Node *first_change;
} Check;

static bool has_script_word(Rewriter *rewriter, Slice word) {
    void *known = map_get(&rewriter->script_names, word);
    if (!known) {
        known = script_naming(rewriter->assets, word).words.at ? (void *)rewriter : rewriter->page;
        map_put(rewriter->page->arena, &rewriter->script_names, word, known);
    }
    return known == rewriter;
}

/* A script that was not read is taken to know the data-* attributes. */
static bool is_scripted(Rewriter *rewriter, const SelectorPart *part) {
    if (part->kind == PART_ATTRIBUTE && rewriter->assets->unread_script &&
        slice_starts(part->name, SLICE("data-")))
        return true;
    return (part->kind == PART_CLASS
                ? rewriter->has_scripted_classes
                : part->kind == PART_ATTRIBUTE && rewriter->page->facts & PAGE_SCRIPTED) &&
           has_script_word(rewriter, part->name);
}

bool may_change(Rewriter *rewriter, const SelectorPart *parts, size_t count, bool counts_states) {
    for (const SelectorPart *part = parts; part < parts + count; part++) {
        if (is_scripted(rewriter, part) || (counts_states && part_is_state(part)))
            return true;
        for (size_t i = 0;
             (part->kind == PART_IS || part->kind == PART_NOT) && i < part->arguments->count; i++)
            if (may_change(rewriter, part->arguments->items[i].parts,
                           part->arguments->items[i].part_count, counts_states))
                return true;
    }
    return false;
}

/* A script may give its classes to any element but those that we added. An unknown pseudo-class may
 * see a change in the element; with arguments, as in :nth-child(2 of b), also in its siblings. */
static MatchResult guess(Matcher *matcher, const SelectorPart *part, const Node *element,
                         MatchResult result) {
    if (element->flags & NODE_IMPLIED)
        return result;
    if (part->kind == PART_ATTRIBUTE && slice_is(part->name, "xmlns"))
        return MATCH_MAYBE; /* Old sheets use html[xmlns] only as a browser hack. */
    const SourceElement *source = element->source_element; /* NULL in the source's own tree. */
    if (part->kind != PART_UNKNOWN || !source)
        return is_scripted(((Guesser *)matcher)->rewriter, part) ? MATCH_MAYBE : result;
    const Node *parent = source->node.parent;
    bool sees_sibling = slice_find(part->text, SLICE("(")) && node_is_element(parent) &&
                        ((const SourceElement *)parent)->has_changed_child;
    return source->is_changed || sees_sibling ? MATCH_NO : result;
}

static void gather_elements(Check *check, Page *page) {
    Node *root = page->document;
    for (Node *node = root->first; node;) {
        bool is_compared = node_is_element(node) && node->name != NAME_head &&
                           (node->source_element || node->flags & NODE_IMPLIED);
        if (is_compared && !page_is(page, node->name, SET_CODE))
            VECTOR_PUSH(page->arena, check->elements, node);
        if (is_compared && change_of(page, node).length) {
            check->first_change = check->first_change ? check->first_change : node;
            if (source_of(node))
                node->source_element->is_changed = true;
            if (node_is_element(node->parent) && source_of(node->parent))
                node->parent->source_element->has_changed_child = true;
        }
        node = is_compared ? node_following(node, root) : node_after(node, root);
    }
}

/* Whether the block has a `display` that holds one of the words. */
static bool displays_as(Slice block, const char *words) {
    for (const char *at = NULL; (at = slice_find_folded(block, SLICE("display")));) {
        block = slice_between(at, slice_end(block));
        Slice value = slice_between(block.at, css_find(block, ";}"));
        block = slice_from(block, value.length);
        for (Slice rest = slice_of(words); rest.length;)
            if (slice_find_folded(value, slice_next_word(&rest)))
                return true;
    }
    return false;
}

/* Whether we added this element, and it has a box of its own. */
static bool is_added_box(Matcher *matcher, const Node *node) {
    if (!node || !matcher_spend(matcher, 1) || !(node->flags & NODE_IMPLIED))
        return false;
    for (const StyleUse *use = node->styles; use; use = use->next)
        if (slice_find(use->style->css, SLICE("contents")))
            return false;
    return true;
}

/* A box that we added, if the block may show it: among the element's children, as with flex, or
 * after an element that no longer ends its line. */
static Node *box_in_layout(Matcher *matcher, const UnsureRule *rule, Node *element) {
    Node *child = element->first, *next = element->next;
    while (child && !is_added_box(matcher, child))
        child = child->next;
    if (child && matcher_spend(matcher, rule->block.length) &&
        displays_as(rule->block, "flex grid"))
        return child;
    next = next && !node_is_visible(next) ? next->next : next;
    return next && next->name == NAME_div && is_added_box(matcher, next) &&
                   matcher_spend(matcher, rule->block.length) && displays_as(rule->block, "inline")
               ? next
               : NULL;
}

/* Whether an attr() in the block reads an attribute that the element has lost. */
static bool reads_lost_attribute(const Page *page, Slice block, const Node *element) {
    for (const char *at = NULL; (at = slice_find_folded(block, SLICE("attr(")));) {
        block = css_skip_space(slice_between(at + strlen("attr("), slice_end(block)));
        Name name = names_find(
            &page->names, lower_case_copy(page->arena, (Slice){block.at, css_name_length(block)}));
        if (node_value(&element->source_element->node, name).at && !node_value(element, name).at)
            return true;
    }
    return false;
}

/* Returns the element where the rule may notice a change, or NULL. */
static Node *check_element(Check *check, const UnsureRule *rule, const Selector *selector,
                           Node *element, bool has_attr) {
    Matcher *old = &check->source.matcher, *new = &check->result.matcher;
    const SourceElement *source = source_of(element);
    old->guess = new->guess = guess;
    MatchResult was = source ? match_selector(old, selector, &source->node, NULL) : MATCH_NO;
    if (was != match_selector(new, selector, element, NULL)) {
        old->guess = new->guess = NULL;
        /* A difference that shows without any guess has its patch from compare.c. */
        if (!rule->is_ordinary || (source && match_selector(old, selector, &source->node, NULL)) ==
                                      (match_selector(new, selector, element, NULL) != MATCH_NO))
            return element;
    }
    if (was && has_attr && matcher_spend(new, rule->block.length) &&
        reads_lost_attribute(check->result.rewriter->page, rule->block, element))
        return element;
    return was ? box_in_layout(new, rule, element) : NULL;
}

/* Tries only the elements that have, in themselves or their ancestors, each type, class and ID that
 * the selector needs there and no script gives. */
static Node *check_selector(Check *check, const UnsureRule *rule, const Selector *selector,
                            bool has_attr) {
    SelectorKey keys[SELECTOR_MAX_PARTS];
    size_t count = 0;
    bool is_sibling = false;
    for (const SelectorPart *it = selector->parts + selector->part_count;
         it-- != selector->parts;) {
        is_sibling = part_is_combinator(it) ? it->kind >= PART_NEXT_SIBLING : is_sibling;
        if (!is_sibling && part_is_name(it) && !is_scripted(check->result.rewriter, it))
            keys[count++] = css_key(it->kind, it->name);
    }
    Node *found = NULL;
    for (size_t i = 0;
         i < check->elements.count && !found && matcher_spend(&check->result.matcher, 1); i++) {
        const SourceElement *source = source_of(check->elements.items[i]);
        size_t present = source ? 0 : count;
        while (present < count && filter_may_have(&source->keys, keys[present]))
            present++;
        if (present == count)
            found = check_element(check, rule, selector, check->elements.items[i], has_attr);
    }
    return found;
}

static void check_rule(Check *check, const AuthorSheet *sheet, const UnsureRule *rule) {
    Rewriter *rewriter = check->result.rewriter;
    if (!check->elements.count)
        gather_elements(check, rewriter->page);
    check->result.matcher.sees_old_names = rule->has_stand_ins;
    bool has_attr = slice_find_folded(rule->block, SLICE("attr("));
    Node *found = NULL;
    for (size_t i = 0; i < rule->selectors.count && !found; i++)
        found = check_selector(check, rule, &rule->selectors.items[i], has_attr);
    bool has_steps = check->source.matcher.steps_left && check->result.matcher.steps_left;
    found = rule->selectors.is_unknown || !has_steps ? check->first_change : found;
    if (found)
        report_unsure(rewriter, sheet, found, rule->prelude);
}

static bool script_creates(Rewriter *rewriter, const SelectorPart *part) {
    if (part->kind != PART_TYPE)
        return part->kind == PART_CLASS && has_script_word(rewriter, part->name);
    Arena *arena = rewriter->page->arena;
    Slice call = ARENA_FORMAT(arena, "createElement('%.*s", SLICE_ARGS(part->name));
    Slice tag = ARENA_FORMAT(arena, "<%.*s", SLICE_ARGS(part->name));
    return script_matching(rewriter->assets, call).words.at ||
           script_matching(rewriter->assets, tag).words.at;
}

/* If a script may create the b of "[data-a] b", then [data-a] must match what it did before. */
static void check_context(Check *check, const AuthorSheet *sheet, Selector context) {
    bool is_created = false;
    while (--context.part_count && !part_is_combinator(&context.parts[context.part_count]))
        is_created |= script_creates(check->result.rewriter, &context.parts[context.part_count]);
    if (is_created && context.part_count)
        check_rule(
            check, sheet,
            &(UnsureRule){
                context.text, SLICE(""), {.items = &context, .count = 1}, .has_stand_ins = true});
}

void check_unsure_rules(Rewriter *rewriter) {
    Page *page = rewriter->page;
    Assets *assets = rewriter->assets;
    Matcher matcher = {
        .arena = page->arena, .names = &page->names, .steps_left = assets_match_budget(assets)};
    Check check = {.source = {matcher, rewriter}, .result = {matcher, rewriter}};
    check.source.matcher.ignores_case = page->facts & PAGE_QUIRKS;
    for (size_t i = 0; i < assets->sheets.count; i++) {
        const AuthorSheet *sheet = &assets->sheets.items[i];
        const StyleSheet *css = sheet->css;
        for (size_t j = 0; j < css->unsure_rules.count && !rewriter->is_doubted[i]; j++)
            check_rule(&check, sheet, &css->unsure_rules.items[j]);
        for (size_t j = 0; page->facts & PAGE_SCRIPTED && j < css->rules.count; j++) {
            const StyleRule *rule = &css->rules.items[j];
            for (size_t k = 0; k < rule->selectors.count && !rewriter->is_doubted[i]; k++) {
                Selector *selector = &rule->selectors.items[k];
                if (may_change(rewriter, selector->parts, selector->part_count, false))
                    check_rule(&check, sheet,
                               &(UnsureRule){selector->text,
                                             rule->block,
                                             {.items = selector, .count = 1},
                                             true,
                                             true});
                if (rewriter->has_scripted_elements && selector->part_count)
                    check_context(&check, sheet, *selector);
            }
        }
    }
}
