/* Adds rules to a style sheet file, so that it styles the converted pages too. */
#include "look/assets/stand_in.h"

#include "base/utf8.h"
#include "formats/css/edit.h"
#include "formats/css/scan.h"

/* These limit the result's size: each level of nesting may double the text, and each selector
 * repeats the indentation. */
enum { MOST_NESTING = 4, LONGEST_INDENTATION = 64 };

#define COMMENT_START "/* Added by unsoup"

typedef struct {
    Arena *arena;
    SheetTarget target;
    Journal *journal;
    Slice sheet; /* The whole file. */
    int nesting;
    bool has_added_rule, has_added_comment;
} Mender;

/* Returns whether the rules say `mend` for the finding. */
static bool report(const Mender *mender, Finding finding, const char *place) {
    const Rule *rule =
        table_allowing_rule(&mender->target.book->tables[PASS_CONFORM], NAME_style, finding);
    if (rule && rule->event_type.name && mender->journal)
        journal_add(mender->journal, &rule->event_type, (uint32_t)(place - mender->sheet.at),
                    SUBJECT_NONE, NAME_NONE);
    return rule;
}

static void lower_types(const Mender *mender, Editor *editor, const Selector *selector) {
    for (size_t i = 0; i < selector->part_count; i++) {
        Slice old = selector->parts[i].text,
              lower = part_in_lower_case(mender->target, &selector->parts[i]);
        if (lower.at != old.at && report(mender, FINDING_UPPER_CASE_SELECTOR, old.at))
            buffer_add(editor_replace(editor, old), lower);
    }
}

/* The selectors of the copy. Each gets a line of its own if the author's have one. */
static Slice selectors_of_copy(const Mender *mender, const CssRule *rule,
                               const Selectors *selectors, Slice line_start) {
    Buffer list = {.arena = mender->arena};
    bool has_lines =
        slice_find(rule->prelude, SLICE("\n")) || slice_find(rule->prelude, SLICE("\r"));
    Slice gap = has_lines ? line_start : SLICE(" ");
    for (size_t i = 0; i < selectors->count; i++) {
        if (!needs_stand_ins(mender->target, &selectors->items[i]))
            continue;
        if (list.length)
            buffer_format(&list, ",%.*s", SLICE_ARGS(gap));
        buffer_add(&list,
                   selector_with_stand_ins(mender->arena, mender->target, &selectors->items[i]));
    }
    if (list.length)
        add_proprietary(&list, mender->target, selectors);
    return list.length ? buffer_text(&list) : (Slice){0};
}

/* Whether the next rule is this copy, from an earlier run. White space and case may differ. */
static bool is_next(CssRules rules, Slice copy) {
    CssRule next;
    if (!css_next_rule(&rules, &next))
        return false;
    for (Slice rest = next.prelude; (rest = slice_trim_start(rest)).length;
         rest = slice_from(rest, 1)) {
        copy = slice_trim_start(copy);
        if (copy.length == 0 || to_lower(*copy.at) != to_lower(*rest.at))
            return false;
        copy = slice_from(copy, 1);
    }
    return copy.length == 0;
}

/* The line break and indentation before the rule. Empty in a sheet that is all on one line. */
static Slice line_start_of(Slice text, const CssRule *rule) {
    const char *at = rule->prelude.at;
    while (at > text.at && rule->prelude.at - at < LONGEST_INDENTATION &&
           (at[-1] == ' ' || at[-1] == '\t'))
        at--;
    const Slice line_ends[] = {SLICE("\r\n"), SLICE("\n"), SLICE("\r")};
    for (size_t i = 0; i < COUNT_OF(line_ends); i++)
        if (slice_ends_folded(slice_between(text.at, at), line_ends[i]))
            return slice_between(at - line_ends[i].length, rule->prelude.at);
    for (size_t i = 0; i < COUNT_OF(line_ends); i++)
        if (slice_starts(slice_between(slice_end(rule->block) + 1, slice_end(text)), line_ends[i]))
            return line_ends[i];
    return SLICE("");
}

/* A quick look at the words, so that most selectors need no parsing. */
static bool may_need_mending(SheetTarget target, Slice prelude) {
    for (size_t i = 0; i < prelude.length; i++) {
        Slice word = {prelude.at + i, css_name_length(slice_from(prelude, i))};
        SelectorPart type = {.kind = PART_TYPE, .text = word, .name = word};
        if (word.length && !(i && strchr(".#:", word.at[-1])) &&
            (part_in_lower_case(target, &type).at != word.at ||
             usual_stand_in(target, type_name(target, &type))))
            return true;
        i += word.length;
    }
    return slice_find(prelude, SLICE("\\"));
}

static bool has_nested_rules(Slice block) {
    return slice_find(block, SLICE("{")) && css_is_complete(block);
}

/* The comment goes before the first added rule, because @charset must stay at the top of the file.
 * It is in ASCII, so it suits every encoding that we edit. */
static void explain_additions(Mender *mender, Buffer *out, Slice line_start) {
    static const char *const lines[] = {
        COMMENT_START ", which converted this site to XHTML: some rules are now followed",
        "   by a copy. Where XHTML lacks an element such as nav, the pages have another",
        "   element with a class such as soup-nav, and the copy gives it the same style.",
        "   If you change a rule, change its copy too. */"};
    mender->has_added_comment = true;
    if (slice_find(mender->sheet, SLICE(COMMENT_START)))
        return;
    for (size_t i = 0; i < COUNT_OF(lines); i++) {
        buffer_add(out, line_start);
        buffer_add_string(out, lines[i]);
    }
}

static Slice mend_rules(Mender *mender, Slice text);

/* The copy is a separate rule, so a browser that cannot parse :where() still has the original. */
static void mend_rule(Mender *mender, Editor *editor, Slice text, const CssRule *rule,
                      const CssRules *rest) {
    /* A nested selector that starts with a combinator counts as malformed, and stays as it is. */
    Selectors selectors = may_need_mending(mender->target, rule->prelude)
                              ? css_read_selectors(mender->arena, rule->prelude)
                              : (Selectors){0};
    for (size_t i = 0; i < selectors.count; i++)
        lower_types(mender, editor, &selectors.items[i]);
    Slice block = has_nested_rules(rule->block) ? mend_rules(mender, rule->block) : rule->block;
    if (block.at != rule->block.at)
        buffer_add(editor_replace(editor, rule->block), block);
    Slice line_start = line_start_of(text, rule);
    Slice copy = selectors_of_copy(mender, rule, &selectors, line_start);
    const char *end = slice_end(rule->block) + 1;
    bool is_copied = copy.at && !is_next(*rest, copy) &&
                     report(mender, FINDING_SELECTOR_MISSES, rule->prelude.at);
    mender->has_added_rule |= is_copied;
    /* The comment must not be inside a rule's block, because we may copy that block. */
    if (mender->nesting == 1 && mender->has_added_rule && !mender->has_added_comment)
        explain_additions(mender, editor_insert(editor, end), line_start);
    if (!is_copied)
        return;
    Buffer *out = editor_insert(editor, end);
    buffer_add(out, line_start);
    buffer_add(out, copy);
    buffer_add(out, slice_between(slice_end(rule->prelude), rule->block.at));
    buffer_add(out, block);
    buffer_add_byte(out, '}');
}

static Slice mend_rules(Mender *mender, Slice text) {
    Editor editor = editor_start(mender->arena, text);
    CssRules rules = {.rest = text, .is_nested = mender->nesting++ > 0};
    slice_take(&rules.rest, UTF8_BYTE_ORDER_MARK);
    for (CssRule rule; mender->nesting <= MOST_NESTING && css_next_rule(&rules, &rule);)
        if (rule.is_closed && !slice_starts(rule.prelude, SLICE("@")))
            mend_rule(mender, &editor, text, &rule, &rules);
    mender->nesting--;
    return editor_finish(&editor);
}

Slice mend_sheet(Arena *arena, SheetTarget target, Slice text, Journal *journal) {
    return mend_rules(&(Mender){arena, target, journal, text, .nesting = 0}, text);
}

Slice mend_nested_rules(Arena *arena, SheetTarget target, Slice block) {
    return has_nested_rules(block)
               ? mend_rules(&(Mender){arena, target, NULL, block, .nesting = 1}, block)
               : block;
}
