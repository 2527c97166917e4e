/* Start and end tags, with their attributes. */
#include "base/bounds.h"
#include "repair/tokenizer/readers.h"

/* A repeated name is looked for among this many attributes; later ones are marked in a table. */
enum { FEW_ATTRIBUTES = 32 };

typedef struct {
    Attribute **tail;
    size_t count;
    uint64_t name_bits; /* Bit n % 64 for each name n: most names are new at a glance. */
} AttributeList;

static Lanes may_end_name(Lanes bytes) {
    return lanes_below(bytes, ' ' + 1) | lanes_equal(bytes, '/') | lanes_equal(bytes, '>') |
           lanes_equal(bytes, '=');
}

static inline bool ends_name(char c, bool is_attribute) {
    return ends_tag_name(c) || (is_attribute && c == '=');
}

/* The first byte belongs to the name whatever it is. */
static ALWAYS_INLINE const char *read_name(Tokenizer *tokenizer, const char *start, Name *name,
                                           bool is_attribute) {
    const char *end = slice_end(tokenizer->source);
    const char *at = scan(start + 1, end, may_end_name);
    while (at < end && !ends_name(*at, is_attribute))
        at = scan(at + 1, end, may_end_name);
    size_t length = (size_t)(at - start);
    if (length <= sizeof(Word) && (size_t)(end - start) >= sizeof(Word)) {
        Word word = load_word(start) & ~(Word)0 >> 8 * (sizeof(Word) - length);
        *name = names_find_word(tokenizer->names, word_to_lower(word), length);
        if (*name)
            return at;
    }
    *name = names_intern(tokenizer->names, fold_name(tokenizer, (Slice){start, length}));
    return at;
}

static Lanes needs_resolving(Lanes bytes) {
    return lanes_equal(bytes, '&') | lanes_equal(bytes, '\0');
}

static Lanes may_end_quoted(Lanes bytes) {
    return lanes_equal(bytes, '"') | lanes_equal(bytes, '\'') | needs_resolving(bytes);
}

static Lanes ends_unquoted(Lanes bytes) {
    return lanes_space(bytes) | lanes_equal(bytes, '>');
}

static Lanes may_end_unquoted(Lanes bytes) {
    return ends_unquoted(bytes) | needs_resolving(bytes);
}

static const char *read_unquoted(Tokenizer *tokenizer, const char *start, Slice *value) {
    const char *end = slice_end(tokenizer->source);
    const char *at = scan(start, end, may_end_unquoted);
    if (at < end && (*at == '&' || *at == '\0')) {
        at = scan(at, end, ends_unquoted);
        *value = resolve_text(tokenizer, slice_between(start, at), IN_ATTRIBUTE);
    } else {
        *value = slice_between(start, at);
    }
    return at;
}

/* Only the last quote of each kind can lack a partner, so rescues cost two searches at most. */
static const char *read_quoted(Tokenizer *tokenizer, Token *token, const char *quote,
                               Slice *value) {
    const char *end = slice_end(tokenizer->source);
    const char *start = quote + 1;
    const char *at = scan(start, end, may_end_quoted);
    if (at < end && *at == *quote) {
        *value = slice_between(start, at);
        return at + 1;
    }
    at = scan_byte(at, end, *quote);
    bool is_closed = at < end;
    if (!is_closed && (tokenizer->rescues & MENDED_QUOTE)) {
        token->mended |= MENDED_QUOTE;
        at = scan_byte(start, end, '>');
    }
    if (at < end)
        *value = resolve_text(tokenizer, slice_between(start, at), IN_ATTRIBUTE);
    return at + is_closed;
}

/* `at` follows the attribute's name. */
static const char *read_value(Tokenizer *tokenizer, Token *token, const char *at, Slice *value) {
    const char *end = slice_end(tokenizer->source);
    *value = (Slice){at, 0};
    at = skip_space(at, end);
    if (at == end || *at != '=')
        return at;
    at = skip_space(at + 1, end);
    if (at < end && (*at == '"' || *at == '\''))
        return read_quoted(tokenizer, token, at, value);
    return read_unquoted(tokenizer, at, value);
}

/* Marks the name as used by the tag that starts with `first`; returns whether it was already. */
static bool mark_used(Tokenizer *tokenizer, Name name, const Attribute *first) {
    while (tokenizer->last_users.count <= name)
        VECTOR_PUSH(tokenizer->arena, tokenizer->last_users, NULL);
    bool was_used = tokenizer->last_users.items[name] == first;
    tokenizer->last_users.items[name] = first;
    return was_used;
}

static bool is_repeated(Tokenizer *tokenizer, const Token *token, const AttributeList *list,
                        Name name) {
    if (list->name_bits >> name % 64 & 1) {
        const Attribute *other = token->attributes;
        for (size_t i = 0; other && i < FEW_ATTRIBUTES; i++, other = other->next)
            if (other->name == name)
                return true;
    }
    return list->count >= FEW_ATTRIBUTES && mark_used(tokenizer, name, token->attributes);
}

static void add_attribute(Tokenizer *tokenizer, Token *token, AttributeList *list,
                          Attribute *attribute) {
    if (is_repeated(tokenizer, token, list, attribute->name)) {
        token->mended |= MENDED_REPEATED_ATTRIBUTE;
        return;
    }
    *list->tail = attribute;
    list->tail = &attribute->next;
    list->name_bits |= (uint64_t)1 << attribute->name % 64;
    if (++list->count > LIMIT_ATTRIBUTES)
        arena_fail(tokenizer->arena, UNSOUP_LIMIT, PAGE_PLACE(token->offset),
                   "over the limit of %d attributes on one tag", LIMIT_ATTRIBUTES);
}

/* Returns the tag's '>', or the end of the source. */
static const char *read_attributes(Tokenizer *tokenizer, Token *token, const char *at) {
    const char *end = slice_end(tokenizer->source);
    AttributeList list = {.tail = &token->attributes};
    while (at < end && *at != '>') {
        if (is_space(*at)) {
            at++;
        } else if (*at == '/') {
            at++;
            token->self_closing = at < end && *at == '>';
        } else {
            Attribute *attribute = arena_alloc(tokenizer->arena, sizeof *attribute);
            attribute->next = NULL;
            attribute->offset = offset_of(tokenizer, at);
            at = read_name(tokenizer, at, &attribute->name, true);
            at = read_value(tokenizer, token, at, &attribute->value);
            add_attribute(tokenizer, token, &list, attribute);
        }
    }
    return at;
}

const char *read_tag(Tokenizer *tokenizer, Token *token, const char *at) {
    const char *end = slice_end(tokenizer->source);
    at = read_name(tokenizer, at, &token->name, false);
    if (at < end && *at == '>')
        return at + 1;
    at = read_attributes(tokenizer, token, at);
    if (at == end) {
        *token = (Token){.kind = TOKEN_EOF, .offset = token->offset, .mended = MENDED_CUT_TAG};
        return end;
    }
    if (token->kind == TOKEN_END) {
        token->attributes = NULL;
        token->self_closing = false;
        token->mended &= MENDED_QUOTE;
    }
    return at + 1;
}
