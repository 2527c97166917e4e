#include "css/selector.h"

#include "base/buffer.h"
#include "css/scan.h"

/* A longer selector is treated as malformed, which bounds the work of matching one. */
enum { MOST_PARTS = 64 };

static Slice unescaped(Arena *arena, Slice name) {
    if (!memchr(name.at, '\\', name.length))
        return name;
    Buffer out = {.arena = arena};
    while (name.length) {
        uint32_t code_point = 0;
        size_t length = css_read_escape(name, &code_point);
        if (length)
            buffer_add_code_point(&out, code_point);
        else
            buffer_add_byte(&out, *name.at);
        name = slice_from(name, length ? length : 1);
    }
    return buffer_text(&out);
}

/* Each of these returns the length of the part that `text` starts with, or 0 if it is malformed. */

static size_t read_named(Arena *arena, Slice text, SelectorPart *part) {
    size_t mark = *text.at == '.' || *text.at == '#';
    part->kind = !mark ? PART_TYPE : *text.at == '.' ? PART_CLASS : PART_ID;
    Slice name = {text.at + mark, css_name_length(slice_from(text, mark))};
    if (name.length == 0 || is_digit(*name.at))
        return 0;
    part->name = unescaped(arena, name);
    return mark + name.length;
}

/* The length of `text` up to and including the bracket that closes the one at `open`. */
static size_t past_bracket(Slice text, size_t open) {
    const char *close = css_find(slice_from(text, open + 1), ")]");
    return close < slice_end(text) ? (size_t)(close - text.at) + 1 : 0;
}

static size_t read_pseudo(Slice text, SelectorPart *part) {
    size_t colons = slice_starts(text, SLICE("::")) ? 2 : 1;
    size_t length = colons + css_name_length(slice_from(text, colons));
    if (length == colons)
        return 0;
    if (slice_equals_folded((Slice){text.at, length}, SLICE(":link")))
        part->kind = PART_LINK;
    return length < text.length && text.at[length] == '(' ? past_bracket(text, length) : length;
}

static size_t read_simple(Arena *arena, Slice text, SelectorPart *part) {
    part->kind = *text.at == '*' ? PART_ANY : *text.at == '&' ? PART_SELF : PART_OTHER;
    if (part->kind != PART_OTHER)
        return 1;
    if (*text.at == '[')
        return past_bracket(text, 0);
    return *text.at == ':' ? read_pseudo(text, part) : read_named(arena, text, part);
}

static size_t read_combinator(Slice text, SelectorPart *part) {
    Slice rest = css_skip_space(text);
    part->kind = PART_DESCENDANT;
    if (rest.length && (*rest.at == '>' || *rest.at == '+' || *rest.at == '~')) {
        part->kind = *rest.at == '>' ? PART_CHILD : PART_SIBLING;
        rest = css_skip_space(slice_from(rest, 1));
    }
    return text.length - rest.length;
}

static uint32_t specificity_of(const SelectorPart *part) {
    if (part->kind == PART_ANY || part_is_combinator(part))
        return 0;
    if (part->kind == PART_TYPE)
        return SPECIFICITY_TYPE;
    return part->kind == PART_ID ? SPECIFICITY_ID : SPECIFICITY_CLASS;
}

static bool read_selector(Arena *arena, Slice text, Selector *selector) {
    SelectorPart parts[MOST_PARTS];
    size_t count = 0;
    *selector = (Selector){.text = text};
    while (css_skip_space(text).length) {
        SelectorPart part = {0};
        size_t length = count ? read_combinator(text, &part) : 0;
        if (length == 0)
            length = read_simple(arena, text, &part);
        if (length == 0 || count == MOST_PARTS)
            return false;
        part.text = (Slice){text.at, length};
        text = slice_from(text, length);
        selector->specificity += specificity_of(&part);
        parts[count++] = part;
    }
    if (count == 0 || part_is_combinator(&parts[count - 1]))
        return false;
    selector->parts =
        memcpy(arena_alloc(arena, count * sizeof *parts), parts, count * sizeof *parts);
    selector->part_count = count;
    return true;
}

Selectors css_read_selectors(Arena *arena, Slice prelude) {
    Selectors selectors = {0};
    for (;;) {
        const char *end = css_find(prelude, ",");
        Selector selector;
        if (!read_selector(arena, slice_trim(css_skip_space(slice_between(prelude.at, end))),
                           &selector))
            return (Selectors){0};
        VECTOR_PUSH(arena, selectors, selector);
        if (end == slice_end(prelude))
            return selectors;
        prelude = slice_between(end + 1, slice_end(prelude));
    }
}

const SelectorPart *selector_find_beside(const Selector *selector, size_t index, PartKind kind) {
    while (index && !part_is_combinator(&selector->parts[index - 1]))
        index--;
    for (; index < selector->part_count && !part_is_combinator(&selector->parts[index]); index++)
        if (selector->parts[index].kind == kind)
            return &selector->parts[index];
    return NULL;
}
