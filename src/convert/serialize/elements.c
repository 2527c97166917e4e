/* Writes tags, and walks the tree. */
#include "convert/serialize/writer.h"

#include "repair/tree/anchors.h"

typedef struct {
    const char *prefix, *url;
} Namespace;

static const Namespace attribute_namespaces[] = {{"xlink", "http://www.w3.org/1999/xlink"},
                                                 {"epub", "http://www.idpf.org/2007/ops"}};

static Slice name_of(const Writer *writer, Name name) {
    return names_text(&writer->page->names, name);
}

static Slice tag_name(const Writer *writer, const Node *element) {
    Slice name = name_of(writer, element->name);
    return element->flags & NODE_FOREIGN ? local_name(name) : name;
}

static const char *namespace_of(const Writer *writer, const Node *node) {
    static const char xhtml[] = "http://www.w3.org/1999/xhtml";
    static const char svg[] = "http://www.w3.org/2000/svg";
    static const char mathml[] = "http://www.w3.org/1998/Math/MathML";
    if (!node || !node_is_element(node))
        return NULL;
    Slice name = name_of(writer, node->name);
    return slice_starts(name, SLICE("svg/"))    ? svg
           : slice_starts(name, SLICE("math/")) ? mathml
                                                : xhtml;
}

static void write_default_namespace(Writer *writer, const Node *element) {
    const Node *parent = element->parent;
    bool is_root = element->name == NAME_html;
    if (!is_root && parent && !((element->flags | parent->flags) & NODE_FOREIGN))
        return;
    const char *url = namespace_of(writer, element);
    if (url != namespace_of(writer, parent))
        buffer_format(&writer->out, " xmlns=\"%s\"", url);
}

/* Declares the attribute's prefix, unless a bit of *declared says that this tag has done so.
 * Returns whether the prefix is a known one. */
static bool write_prefix(Writer *writer, Slice name, unsigned *declared) {
    Slice prefix = slice_split(&name, ':');
    for (unsigned i = 0; i < COUNT_OF(attribute_namespaces); i++) {
        if (!slice_is(prefix, attribute_namespaces[i].prefix) || !is_plain_name(name))
            continue;
        if (!(*declared >> i & 1))
            buffer_format(&writer->out, " xmlns:%s=\"%s\"", attribute_namespaces[i].prefix,
                          attribute_namespaces[i].url);
        *declared |= 1U << i;
        return true;
    }
    return slice_is(prefix, "xml") && is_plain_name(name);
}

/* Writes the classes in the order in which they were added, which is the reverse of the list. */
static void write_classes(Writer *writer, const StyleUse *uses, bool follows_others) {
    for (const StyleUse *done = NULL; done != uses; follows_others = true) {
        const StyleUse *use = uses;
        while (use->next != done)
            use = use->next;
        if (follows_others)
            buffer_add_byte(&writer->out, ' ');
        buffer_add(&writer->out, writer->page->generated_css.prefix);
        buffer_add(&writer->out, use->style->name);
        done = use;
    }
}

static void write_attributes(Writer *writer, const Node *element) {
    Buffer *out = &writer->out;
    /* Elements that allow no class, such as title, are invisible and need no style. */
    const StyleUse *styles = element->styles && page_allows(writer->page, element->name, NAME_class)
                                 ? element->styles
                                 : NULL;
    unsigned declared = 0;
    for (const Attribute *attribute = element->attributes; attribute; attribute = attribute->next) {
        Slice name = name_of(writer, attribute->name);
        bool has_prefix = attribute->name >= KNOWN_NAME_COUNT && writer->is_xhtml &&
                          memchr(name.at, ':', name.length) &&
                          write_prefix(writer, name, &declared);
        if (!writer->grammar && !has_prefix &&
            (!is_plain_name(name) || attribute->name == NAME_xmlns))
            continue;
        buffer_add_byte(out, ' ');
        buffer_add(out, name);
        buffer_add(out, SLICE("=\""));
        write_value(writer, attribute->value);
        if (attribute->name == NAME_class) {
            write_classes(writer, styles, attribute->value.length > 0);
            styles = NULL;
        }
        buffer_add_byte(out, '"');
    }
    if (styles) {
        buffer_add(out, SLICE(" class=\""));
        write_classes(writer, styles, false);
        buffer_add_byte(out, '"');
    }
}

static bool is_void(const Writer *writer, const Node *element) {
    if (element->first)
        return false;
    const ElementType *type =
        writer->grammar ? grammar_element(writer->grammar, element->name) : NULL;
    return type ? type->content == CONTENT_EMPTY : element->flags & NODE_FOREIGN;
}

/* HTML drops a newline straight after <pre>, but XML does not. A comment before it keeps it in
 * both. A textarea cannot hold a comment, so it gets a second newline, which suits HTML. */
static void protect_first_newline(Writer *writer, Node *element) {
    const Node *first = element->first;
    if (page_is(writer->page, element->name, SET_DROPS_NEWLINE) && first &&
        first->name == NAME_TEXT && slice_starts(first->text, SLICE("\n")) &&
        page_report(writer->page, FINDING_FIRST_NEWLINE, element))
        buffer_add_string(&writer->out, element->name == NAME_pre ? "<!-- -->" : "\n");
}

static bool has_writable_name(const Writer *writer, const Node *element) {
    return writer->grammar || is_plain_name(tag_name(writer, element));
}

static void write_end_tag(Writer *writer, const Node *element) {
    if (!has_writable_name(writer, element))
        return;
    buffer_add(&writer->out, SLICE("</"));
    buffer_add(&writer->out, tag_name(writer, element));
    buffer_add_byte(&writer->out, '>');
}

/* Returns whether its children and its end tag are still to be written. */
static bool write_start_tag(Writer *writer, Node *element) {
    if (!has_writable_name(writer, element))
        return element->first;
    buffer_add_byte(&writer->out, '<');
    buffer_add(&writer->out, tag_name(writer, element));
    if (writer->is_xhtml)
        write_default_namespace(writer, element);
    write_attributes(writer, element);
    if (is_void(writer, element)) {
        buffer_add(&writer->out, SLICE(" />"));
        return false;
    }
    buffer_add_byte(&writer->out, '>');
    bool is_code = writer->is_xhtml && page_is(writer->page, element->name, SET_CODE);
    if (is_code)
        write_code(writer, element);
    else if (writer->is_xhtml)
        protect_first_newline(writer, element);
    if (element->first && !is_code)
        return true;
    write_end_tag(writer, element);
    return false;
}

/* An implied element shares its offset with a real token, so only that token is recorded. */
static void add_to_source_map(const Writer *writer, const Node *node, size_t start) {
    if (node->offset == NOWHERE || node->flags & (NODE_IMPLIED | NODE_NO_START_TAG | NODE_BLANK))
        return;
    Page *page = writer->page;
    size_t end = writer->out.length;
    bool is_code = node_is_element(node) && page_is(page, node->name, SET_CODE);
    size_t text_length = node->name == NAME_TEXT ? node->text.length : is_code ? end - start : 0;
    VECTOR_PUSH(page->arena, page->journal.source_map->list,
                (SourceMapEntry){node->offset, (uint32_t)text_length, start, end});
}

void write_node(Writer *writer, Node *root) {
    /* Without a grammar we are writing SVG or MathML for a data: URL, and not the result. */
    bool fills_source_map = writer->page->journal.source_map && writer->grammar;
    size_t depth = 1;
    for (Node *node = root;;) {
        size_t start = writer->out.length;
        bool is_open = false;
        if (node->name == NAME_TEXT) {
            write_text(writer, node->text);
        } else if (node->name == NAME_COMMENT) {
            write_comment(writer, node);
        } else if (node_is_element(node)) {
            writer->depth = depth > writer->depth ? depth : writer->depth;
            is_open = write_start_tag(writer, node);
        }
        if (fills_source_map)
            add_to_source_map(writer, node, start);
        if (is_open) {
            node = node->first;
            depth++;
            continue;
        }
        for (; node != root && !node->next; depth--) {
            node = node->parent;
            write_end_tag(writer, node);
        }
        if (node == root)
            return;
        node = node->next;
    }
}
