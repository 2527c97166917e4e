#include "formats/css/selector.h"

#include "base/buffer.h"
#include "formats/css/scan.h"

enum { MAX_NESTING = 4, MAX_NTH = 1000000 };

typedef struct {
    Arena *arena;
    int nesting;
    const Selectors *parent;
    bool *is_unknown;
} SelectorReader;

static Selectors read_list(SelectorReader reader, Slice prelude);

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
    return close < slice_end(text) && css_is_complete(slice_between(text.at + open, close + 1))
               ? (size_t)(close - text.at) + 1
               : 0;
}

static size_t read_attribute(Arena *arena, Slice text, SelectorPart *part) {
    size_t length = past_bracket(text, 0);
    Slice rest = css_skip_space(slice_between(text.at + 1, text.at + (length ? length - 1 : 1)));
    part->name = (Slice){rest.at, css_name_length(rest)};
    rest = css_skip_space(slice_from(rest, part->name.length));
    part->name = unescaped(arena, part->name);
    part->kind = PART_ATTRIBUTE;
    if (rest.length == 0)
        return part->name.length ? length : 0;
    part->test.sign = *rest.at;
    if (slice_split(&rest, '=').length != (part->test.sign != '=') ||
        !strchr("=~|^$*", part->test.sign)) {
        part->kind = PART_UNKNOWN; /* It has a namespace. */
        return length;
    }
    Slice value = css_next_term(&rest);
    part->test.value = unescaped(arena, css_unquoted(value));
    part->test.ignores_case = slice_equals_folded(slice_trim(rest), SLICE("i"));
    return length;
}

static int take_signed(Slice *rest, int without_digits) {
    *rest = slice_trim_start(*rest);
    int sign = slice_take(rest, SLICE("-")) ? -1 : 1;
    slice_take(rest, SLICE("+"));
    *rest = slice_trim_start(*rest);
    float number = (float)without_digits;
    css_read_number(rest, &number);
    return sign * (number >= 0 && number < MAX_NTH ? (int)number : MAX_NTH);
}

static bool read_nth(Slice text, Nth *nth) {
    text = slice_trim(text);
    if (css_is_one_of(text, "odd even"))
        text = text.length == strlen("odd") ? SLICE("2n+1") : SLICE("2n");
    nth->offset = take_signed(&text, 1);
    if (slice_starts_folded(text, SLICE("n"))) {
        text = slice_from(text, 1);
        nth->step = nth->offset;
        nth->offset = take_signed(&text, 0);
    }
    return text.length == 0;
}

static void read_arguments(SelectorReader reader, Slice text, SelectorPart *part) {
    Selectors *arguments = ARENA_NEW(reader.arena, Selectors);
    if (++reader.nesting <= MAX_NESTING)
        *arguments = read_list(reader, text);
    if (arguments->count == 0)
        return;
    part->arguments = arguments;
    part->kind = slice_equals_folded(part->name, SLICE("not")) ? PART_NOT : PART_IS;
    part->specificity = 0;
    for (size_t i = 0; i < arguments->count && !slice_equals_folded(part->name, SLICE("where"));
         i++)
        if (arguments->items[i].specificity > part->specificity)
            part->specificity = arguments->items[i].specificity;
}

static PartKind read_structural(Slice name, Slice argument, Nth *nth) {
    *nth = (Nth){.offset = 1,
                 .from_end = slice_find_folded(name, SLICE("last-")) != NULL,
                 .of_type = slice_ends_folded(name, SLICE("-of-type"))};
    if (css_is_one_of(name, "only-child only-of-type"))
        return PART_ONLY;
    return css_is_one_of(name, "first-child last-child first-of-type last-of-type") ||
                   (css_is_one_of(name, "nth-child nth-last-child nth-of-type nth-last-of-type") &&
                    read_nth(argument, nth))
               ? PART_NTH
               : PART_UNKNOWN;
}

/* None of these can see a change of ours, unless that change is a loss already. A name with a
 * vendor's prefix, as in :-moz-focusring, is taken to be one of them. */
static bool is_known_state(Slice name) {
    return slice_starts(name, SLICE("-")) ||
           css_is_one_of(name, "hover focus active visited target checked disabled enabled lang "
                               "focus-visible focus-within any-link has host dir valid invalid "
                               "required optional indeterminate placeholder-shown autofill");
}

static size_t read_pseudo(SelectorReader reader, Slice text, SelectorPart *part) {
    size_t colons = slice_starts(text, SLICE("::")) ? 2 : 1;
    Slice name = part->name = (Slice){text.at + colons, css_name_length(slice_from(text, colons))};
    size_t open = colons + name.length;
    size_t length = open < text.length && text.at[open] == '(' ? past_bracket(text, open) : open;
    Slice argument =
        length > open ? slice_between(text.at + open + 1, text.at + length - 1) : SLICE("");
    part->kind = PART_UNKNOWN;
    if (colons == 2 || css_is_one_of(name, "before after first-line first-letter")) {
        part->kind = PART_PSEUDO_ELEMENT;
        part->specificity = SPECIFICITY_TYPE;
    } else if (is_known_state(name)) {
        part->kind = PART_STATE;
    } else if (reader.parent && css_is_one_of(name, "scope")) {
        *part = (SelectorPart){.kind = PART_PARENT, .arguments = reader.parent};
    } else if (css_is_one_of(name, "not is where")) {
        read_arguments(reader, argument, part);
    } else if (slice_find(name, SLICE("-"))) {
        part->kind = read_structural(name, argument, &part->nth);
    } else if (css_is_one_of(name, "link root empty")) {
        part->kind = to_lower(*name.at) == 'l'   ? PART_LINK
                     : to_lower(*name.at) == 'r' ? PART_ROOT
                                                 : PART_EMPTY;
    }
    return name.length ? length : 0;
}

/* In generated CSS, & stands for the class that the rule will get. */
static size_t read_simple(SelectorReader reader, Slice text, SelectorPart *part) {
    part->specificity = *text.at == '*' ? 0 : *text.at == '#' ? SPECIFICITY_ID : SPECIFICITY_CLASS;
    if (*text.at == '*' || *text.at == '&') {
        part->kind = *text.at == '*' ? PART_ANY : reader.parent ? PART_PARENT : PART_STATE;
        part->arguments = reader.parent;
        return 1;
    }
    if (*text.at == '[')
        return read_attribute(reader.arena, text, part);
    if (*text.at == ':')
        return read_pseudo(reader, text, part);
    size_t length = read_named(reader.arena, text, part);
    part->specificity = part->kind == PART_TYPE ? SPECIFICITY_TYPE : part->specificity;
    return length;
}

static size_t read_combinator(Slice text, SelectorPart *part) {
    Slice rest = css_skip_space(text);
    part->kind = slice_take(&rest, SLICE(">"))   ? PART_CHILD
                 : slice_take(&rest, SLICE("+")) ? PART_NEXT_SIBLING
                 : slice_take(&rest, SLICE("~")) ? PART_LATER_SIBLING
                                                 : PART_DESCENDANT;
    return text.length - css_skip_space(rest).length;
}

static bool read_selector(SelectorReader reader, Slice text, Selector *selector) {
    SelectorPart parts[SELECTOR_MAX_PARTS];
    uint32_t count = 0;
    *selector = (Selector){.text = {text.at, 0}};
    if (reader.parent && !reader.nesting && !slice_find(text, SLICE("&")) &&
        !slice_find_folded(text, SLICE(":scope"))) {
        parts[count++] = (SelectorPart){.kind = PART_PARENT, .arguments = reader.parent};
        parts[count] = (SelectorPart){0};
        text = slice_from(text, read_combinator(text, &parts[count++]));
    }
    while (css_skip_space(text).length) {
        *reader.is_unknown |= count == SELECTOR_MAX_PARTS || *text.at == '|';
        if (count == SELECTOR_MAX_PARTS)
            return false;
        SelectorPart *part = &parts[count];
        memset(part, 0, sizeof *part);
        size_t length = count && !part_is_combinator(part - 1) ? read_combinator(text, part) : 0;
        if (length == 0)
            length = read_simple(reader, text, part);
        if (length == 0)
            return false;
        part->text = (Slice){text.at, length};
        text = slice_from(text, length);
        selector->text.length += length;
        selector->specificity += part->specificity;
        count++;
    }
    if (count == 0 || part_is_combinator(&parts[count - 1]))
        return false;
    selector->parts =
        memcpy(arena_alloc(reader.arena, count * sizeof *parts), parts, count * sizeof *parts);
    selector->part_count = count;
    return true;
}

static Selectors read_list(SelectorReader reader, Slice prelude) {
    /* Most lists have one selector, and a vector would start with room for more. */
    Selectors selectors = {.items = arena_alloc(reader.arena, sizeof(Selector)), .capacity = 1};
    for (;;) {
        const char *end = css_find(prelude, ",");
        Selector selector;
        if (!read_selector(reader, css_skip_space(slice_between(prelude.at, end)), &selector))
            return (Selectors){0};
        VECTOR_PUSH(reader.arena, selectors, selector);
        if (end == slice_end(prelude))
            return selectors;
        prelude = slice_between(end + 1, slice_end(prelude));
    }
}

Selectors css_read_nested_selectors(Arena *arena, Slice prelude, const Selectors *parent) {
    bool is_unknown = false;
    Selectors selectors = read_list((SelectorReader){arena, 0, parent, &is_unknown}, prelude);
    selectors.is_unknown = is_unknown && !selectors.count;
    return selectors;
}

Selectors css_read_selectors(Arena *arena, Slice prelude) {
    return css_read_nested_selectors(arena, prelude, NULL);
}

Slice selector_pseudo_element(const Selector *selector) {
    const SelectorPart *part =
        selector_find_in_compound(selector, selector->part_count - 1, PART_PSEUDO_ELEMENT);
    return slice_between(part ? part->text.at : slice_end(selector->text),
                         slice_end(selector->text));
}

static bool is_known_everywhere(const SelectorPart *part) {
    return !slice_starts(part->text, SLICE(":")) || !part_is_state(part) ||
           css_is_one_of(part->name, "hover focus active visited target checked disabled enabled "
                                     "lang before after first-line first-letter");
}

bool selector_is_proprietary(const Selector *selector) {
    for (size_t i = 0; i < selector->part_count; i++)
        if (!is_known_everywhere(&selector->parts[i]))
            return true;
    return slice_find(selector->text, SLICE(":-"));
}

const SelectorPart *selector_find_in_compound(const Selector *selector, size_t index,
                                              PartKind kind) {
    while (index && !part_is_combinator(&selector->parts[index - 1]))
        index--;
    for (; index < selector->part_count && !part_is_combinator(&selector->parts[index]); index++)
        if (selector->parts[index].kind == kind)
            return &selector->parts[index];
    return NULL;
}
