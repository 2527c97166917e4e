/* gumbo 0.10 aborts on a few inputs, so it runs in a child process, which need not free memory. */
#include "program/teach/child.h"
#include "program/teach/task.h"
#include "repair/tree/markup.h"

#include <gumbo.h>
#include <unistd.h>

typedef struct {
    Arena *arena;
    Names names;
    Slice text;
} Reading;

static Name name_of(Reading *reading, const GumboElement *element) {
    static const char *const prefixes[] = {[GUMBO_NAMESPACE_HTML] = "",
                                           [GUMBO_NAMESPACE_SVG] = "svg/",
                                           [GUMBO_NAMESPACE_MATHML] = "math/"};
    Buffer name = {.arena = reading->arena};
    buffer_add_string(&name, gumbo_normalized_tagname(element->tag));
    GumboStringPiece written = element->original_tag;
    if (element->tag == GUMBO_TAG_UNKNOWN && written.length) {
        gumbo_tag_from_original_text(&written);
        for (size_t i = 0; i < written.length; i++)
            buffer_add_byte(&name, to_lower(written.data[i]));
    }
    GumboStringPiece lower = {buffer_text(&name).at, name.length};
    const char *spelled =
        element->tag_namespace == GUMBO_NAMESPACE_SVG ? gumbo_normalize_svg_tagname(&lower) : NULL;
    return names_intern(&reading->names, slice_of(text_format(reading->arena, "%s%s",
                                                              prefixes[element->tag_namespace],
                                                              spelled ? spelled : lower.data)));
}

static Name attribute_name(Reading *reading, const GumboAttribute *attribute) {
    static const char *const prefixes[] = {[GUMBO_ATTR_NAMESPACE_NONE] = "",
                                           [GUMBO_ATTR_NAMESPACE_XLINK] = "xlink:",
                                           [GUMBO_ATTR_NAMESPACE_XML] = "xml:",
                                           [GUMBO_ATTR_NAMESPACE_XMLNS] = "xmlns:"};
    const char *prefix =
        strcmp(attribute->name, "xmlns") == 0 ? "" : prefixes[attribute->attr_namespace];
    return names_intern(&reading->names,
                        slice_of(text_format(reading->arena, "%s%s", prefix, attribute->name)));
}

static Node *copy_of(Reading *reading, const GumboNode *theirs) {
    if (theirs->type != GUMBO_NODE_ELEMENT && theirs->type != GUMBO_NODE_TEMPLATE) {
        Node *leaf = node_new(
            reading->arena, theirs->type == GUMBO_NODE_COMMENT ? NAME_COMMENT : NAME_TEXT, NOWHERE);
        leaf->text = slice_of(theirs->v.text.text);
        return leaf;
    }
    const GumboElement *element = &theirs->v.element;
    Node *node = node_new(reading->arena, name_of(reading, element), NOWHERE);
    node->flags = element->tag_namespace == GUMBO_NAMESPACE_HTML ? 0 : NODE_FOREIGN;
    for (size_t i = 0; i < element->attributes.length; i++) {
        const GumboAttribute *attribute = element->attributes.data[i];
        node_set_attribute(reading->arena, node, attribute_name(reading, attribute),
                           slice_of(attribute->value));
    }
    for (size_t i = 0; i < element->children.length; i++)
        node_append(node, copy_of(reading, element->children.data[i]));
    return node;
}

static Node *doctype_of(Reading *reading, const GumboDocument *document) {
    Doctype *doctype = ARENA_NEW(reading->arena, Doctype);
    *doctype = (Doctype){.name = slice_of(document->name),
                         .public_id = slice_of(document->public_identifier),
                         .system_id = slice_of(document->system_identifier)};
    Node *node = node_new(reading->arena, NAME_DOCTYPE, NOWHERE);
    node->doctype = doctype;
    return node;
}

/* gumbo stores the doctype outside the tree. We find its place among the comments in the source. */
static Node *document_of(Reading *reading, const GumboDocument *theirs) {
    Node *document = node_new(reading->arena, NAME_DOCUMENT, NOWHERE);
    bool has_doctype = theirs->has_doctype;
    const char *read = reading->text.at;
    for (size_t i = 0; i < theirs->children.length; i++) {
        const GumboNode *child = theirs->children.data[i];
        const GumboStringPiece *comment =
            child->type == GUMBO_NODE_COMMENT ? &child->v.text.original_text : NULL;
        if (has_doctype && comment && slice_is_blank(slice_between(read, comment->data))) {
            read = comment->data + comment->length;
        } else if (has_doctype) {
            node_append(document, doctype_of(reading, theirs));
            has_doctype = false;
        }
        node_append(document, copy_of(reading, child));
    }
    return document;
}

static void print_tree(void *context) {
    Reading *reading = context;
    GumboOptions options = kGumboDefaultOptions;
    options.max_errors = 0;
    const GumboOutput *output =
        gumbo_parse_with_options(&options, reading->text.at, reading->text.length);
    Buffer dump = {.arena = reading->arena};
    tree_dump(&dump, &reading->names, document_of(reading, &output->document->v.document));
    if (write(STDOUT_FILENO, dump.bytes, dump.length) != (ssize_t)dump.length)
        arena_out_of_memory(reading->arena);
}

static int work(void *reading) {
    return (int)arena_try(((Reading *)reading)->arena, print_tree, reading);
}

Slice gumbo_tree(Arena *arena, const Names *shared, Slice text) {
    Reading reading = {.arena = arena, .text = text.length ? text : SLICE("")};
    names_extend(&reading.names, arena, shared);
    Buffer dump = {.arena = arena};
    if (child_run(work, &reading, SLICE(""), &dump) != 0)
        arena_fail(arena, UNSOUP_REFUSED, PAGE_PLACE(NOWHERE),
                   "gumbo, the HTML parser that unsoup is compared with, could not read this page");
    return buffer_text(&dump);
}
