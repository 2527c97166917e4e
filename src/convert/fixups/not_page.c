#include "convert/fixups/not_page.h"

#include "repair/tokenizer/token.h"

enum { LONGEST_NAME = 32 };

/* Jekyll and Hugo put a page's settings between two such lines. */
static bool has_front_matter(Slice text) {
    Slice fence = slice_trim_end(slice_split(&text, '\n'));
    if (!slice_is(fence, "---") && !slice_is(fence, "+++"))
        return false;
    while (text.length)
        if (slice_equals(slice_trim_end(slice_split(&text, '\n')), fence))
            return true;
    return false;
}

static bool is_json(Slice text) {
    if (text.length < 2)
        return false;
    char first = text.at[0], last = slice_end(text)[-1];
    char second = slice_trim_start(slice_from(text, 1)).at[0];
    if (first == '{' && last == '}')
        return second == '"' || second == '}';
    return first == '[' && last == ']' && (strchr("{[\"", second) || !slice_find(text, SLICE("<")));
}

static bool is_line_of_text(Slice text) {
    return text.length && !slice_find(text, SLICE("<")) && !slice_find(text, SLICE("\n"));
}

/* Skips comments, the doctype, and instructions such as <?xml ...?>. */
static Slice after_prolog(Slice text) {
    while (slice_starts(text, SLICE("<!")) || slice_starts(text, SLICE("<?"))) {
        Slice closer = slice_starts(text, SLICE("<!--")) ? SLICE("-->") : SLICE(">");
        const char *end = slice_find(text, closer);
        if (!end)
            return SLICE("");
        text = slice_trim_start(slice_between(end + closer.length, slice_end(text)));
    }
    return text;
}

/* The name in the start or end tag that the text starts with; empty if there is no such tag. */
static Slice first_tag_name(Slice text) {
    if (!slice_take(&text, SLICE("</")) && !slice_take(&text, SLICE("<")))
        return SLICE("");
    size_t length = 0;
    while (length < text.length && !ends_tag_name(text.at[length]))
        length++;
    return (Slice){text.at, length};
}

/* NAME_NONE for a name that neither the rules nor the DTD have. */
static Name known_name(const RuleBook *book, Slice name) {
    char lower[LONGEST_NAME];
    if (name.length > sizeof lower)
        return NAME_NONE;
    for (size_t i = 0; i < name.length; i++)
        lower[i] = to_lower(name.at[i]);
    return names_find(book->names, (Slice){lower, name.length});
}

/* Whether the text starts with a tag such as <html> or <body>. */
static bool is_page_tag(const RuleBook *book, Slice text) {
    text.length = text.length < LONGEST_NAME ? text.length : LONGEST_NAME;
    Slice name = first_tag_name(text);
    return name_set_has(&book->element_sets[SET_WHOLE_PAGE], known_name(book, name)) &&
           starts_with_tag_name(slice_from(text, 1), name);
}

static bool has_page_tag(const RuleBook *book, Slice text) {
    for (const char *at = text.at;
         (at = slice_find(slice_between(at, slice_end(text)), SLICE("<"))); at++)
        if (is_page_tag(book, slice_between(at, slice_end(text))))
            return true;
    return false;
}

const char *find_include(Slice text) {
    for (const char *at = NULL; (at = slice_find(text, SLICE("<!--")));) {
        text = slice_trim_start(slice_between(at + strlen("<!--"), slice_end(text)));
        if (slice_take(&text, SLICE("#include")))
            return text.at;
    }
    return NULL;
}

const char *why_not_a_page(const RuleBook *book, Slice text, bool is_fragment) {
    if (has_front_matter(text))
        return "it starts with front matter for a site generator";
    text = slice_trim(text);
    if (is_json(text))
        return "it is JSON";
    if (!is_fragment && is_line_of_text(text))
        return "it is one line of text with no tag";
    Slice tag = first_tag_name(after_prolog(text));
    Name first = known_name(book, tag);
    bool is_whole = has_page_tag(book, text);
    bool has_unknown_root = slice_starts(text, SLICE("<?xml ")) && tag.length && !first &&
                            !is_whole && !slice_ends_folded(tag, SLICE(":html"));
    if (has_unknown_root || name_set_has(&book->element_sets[SET_XML_ROOT], first))
        return "it is a feed, or another kind of XML";
    if (is_whole)
        return NULL;
    if (name_set_has(&book->element_sets[SET_PIECE], first) &&
        !slice_find_folded(text, SLICE("<title")))
        return "it starts inside a table or a list of options";
    return find_include(text) ? "the server builds a page around it with includes" : NULL;
}

bool starts_like_page(const RuleBook *book, Slice text) {
    text = slice_trim_start(text);
    Slice content = after_prolog(text);
    return slice_starts_folded(text, SLICE("<!doctype html")) || is_page_tag(book, content) ||
           starts_with_tag_name(content, SLICE("<title"));
}
