#include "formats/validator/stream.h"

#include "base/bounds.h"
#include "base/buffer.h"
#include "formats/validator/settled.h"
#include "formats/validator/xhtml5.h"

#include <limits.h>
#include <stdlib.h>

/* The validator wants nodes, so it is shown stand-ins that are used again and again. */
typedef struct {
    xmlNode node;
    xmlNs ns;
} Element;

typedef struct Attribute {
    xmlAttr node;
    xmlNs ns;
    Element owner; /* A copy, for as long as the validator holds on to an ID or a reference. */
    struct Attribute *next;
} Attribute;

struct Stream {
    xmlDoc *document; /* The one that holds the DTD. */
    bool is_xhtml5;
    Faults *faults;
    xmlParserCtxt *parser;
    xmlValidCtxt *validator;
    size_t depth;
    Element open[LIMIT_OUTPUT_DEPTH + 1];
    Attribute *spare, *in_use, *held;
    xmlChar *value;
    size_t value_room;
    Asked asked;
};

/* The parser gives five pointers for each attribute. */
typedef struct {
    const xmlChar *name, *prefix, *uri, *value, *value_end;
} Parsed;

static void *note_memory(Stream *stream, void *memory) {
    stream->faults->out_of_memory |= !memory;
    return memory;
}

static void move_first(Attribute **from, Attribute **to) {
    Attribute *attribute = *from;
    *from = attribute->next;
    attribute->next = *to;
    *to = attribute;
}

static Attribute *take_attribute(Stream *stream) {
    if (!stream->spare)
        stream->spare = calloc(1, sizeof(Attribute));
    if (!note_memory(stream, stream->spare))
        return NULL;
    move_first(&stream->spare, &stream->in_use);
    return stream->in_use;
}

static void release_attributes(Stream *stream, const Element *element) {
    while (stream->in_use) {
        Attribute *attribute = stream->in_use;
        xmlAttributeType type = attribute->node.atype;
        bool held =
            type == XML_ATTRIBUTE_ID || type == XML_ATTRIBUTE_IDREF || type == XML_ATTRIBUTE_IDREFS;
        if (held) {
            attribute->owner = *element;
            attribute->owner.node.ns = NULL;
            attribute->node.parent = &attribute->owner.node;
        }
        move_first(&stream->in_use, held ? &stream->held : &stream->spare);
    }
}

static const xmlChar *terminated(Stream *stream, const Parsed *parsed) {
    size_t length = (size_t)(parsed->value_end - parsed->value);
    if (length >= stream->value_room) {
        free(stream->value);
        stream->value = note_memory(stream, malloc(2 * length + 64));
        stream->value_room = stream->value ? 2 * length + 64 : 0;
    }
    if (stream->value) {
        memcpy(stream->value, parsed->value, length);
        stream->value[length] = '\0';
    }
    return stream->value;
}

static const xmlChar *qualified(Stream *stream, const xmlChar *prefix, const xmlChar *name) {
    const xmlChar *joined = prefix ? xmlDictQLookup(stream->parser->dict, prefix, name) : name;
    return note_memory(stream, (void *)joined) ? joined : name;
}

static bool has_spare_spaces(const xmlChar *value, size_t length) {
    return length && (value[0] == ' ' || value[length - 1] == ' ' || strstr(as_chars(value), "  "));
}

static bool has_settled(Stream *stream, const xmlNode *element, const xmlChar *attribute) {
    return !element->ns &&
           is_settled(&stream->asked, stream->document->extSubset, element->name, attribute);
}

static Attribute *add_attribute(Stream *stream, xmlNode *element, const Parsed *parsed) {
    Attribute *attribute = take_attribute(stream);
    if (!attribute)
        return NULL;
    attribute->ns.prefix = parsed->prefix;
    attribute->node = (xmlAttr){.type = XML_ATTRIBUTE_NODE,
                                .name = parsed->name,
                                .parent = element,
                                .next = element->properties,
                                .doc = stream->document,
                                .ns = parsed->prefix ? &attribute->ns : NULL};
    element->properties = &attribute->node;
    return attribute;
}

static void validate_attribute(Stream *stream, xmlNode *element, const Parsed *parsed) {
    Attribute *attribute = add_attribute(stream, element, parsed);
    const xmlChar *value = terminated(stream, parsed);
    if (!attribute || !value)
        return;
    xmlChar *normal = NULL;
    if (has_spare_spaces(value, (size_t)(parsed->value_end - parsed->value)))
        normal = validator_normalize(stream->validator, element,
                                     qualified(stream, parsed->prefix, parsed->name), value);
    validator_check_attribute(stream->validator, &attribute->node, normal ? normal : value);
    if (normal)
        xmlFree(normal);
}

static void validate_namespace(Stream *stream, xmlNode *element, const xmlChar *prefix,
                               const xmlChar *uri) {
    Attribute *attribute = take_attribute(stream);
    if (!attribute)
        return;
    attribute->node.atype = XML_ATTRIBUTE_CDATA;
    attribute->ns =
        (xmlNs){.next = element->nsDef, .type = XML_NAMESPACE_DECL, .href = uri, .prefix = prefix};
    element->nsDef = &attribute->ns;
    validator_check_namespace(stream->validator, element, &attribute->ns);
}

static void validate_attributes(Stream *stream, xmlNode *element, int count, const xmlChar **five) {
    bool may_lack_some = element->nsDef || !has_settled(stream, element, NULL);
    for (int i = 0; i < count; i++, five += 5) {
        Parsed parsed = {five[0], five[1], five[2], five[3], five[4]};
        if (stream->is_xhtml5 &&
            xhtml5_is_free(as_chars(element->name), as_chars(parsed.prefix), as_chars(parsed.name)))
            continue;
        if (parsed.prefix || !has_settled(stream, element, parsed.name))
            validate_attribute(stream, element, &parsed);
        else if (may_lack_some)
            add_attribute(stream, element, &parsed);
    }
    if (may_lack_some)
        validator_check_required(stream->validator, element);
}

static bool descend(Stream *stream) {
    if (stream->depth == COUNT_OF(stream->open)) {
        faults_stop(stream->faults, stream->parser, XML_ERR_INTERNAL_ERROR,
                    "elements nest more deeply than libxml2 accepts by default");
        return false;
    }
    stream->depth++;
    return stream->document;
}

static void start_element(void *context, const xmlChar *name, const xmlChar *prefix,
                          const xmlChar *uri, int namespace_count, const xmlChar **namespaces,
                          int attribute_count, int defaulted_count, const xmlChar **attributes) {
    (void)defaulted_count;
    Stream *stream = context;
    if (!descend(stream))
        return;
    if (stream->is_xhtml5) {
        const xmlChar *parent =
            stream->depth > 1 ? stream->open[stream->depth - 2].node.name : NULL;
        name = as_xml(xhtml5_type(as_chars(parent), as_chars(uri), as_chars(name)));
        namespace_count = 0;
    }
    Element *element = &stream->open[stream->depth - 1];
    xmlNode *node = &element->node;
    int line = stream->parser->input->line;
    element->ns.prefix = prefix;
    node->name = name;
    node->ns = prefix ? &element->ns : NULL;
    node->line = (unsigned short)(line < USHRT_MAX ? line : USHRT_MAX);
    validator_push(stream->validator, node, qualified(stream, prefix, name));
    for (int i = 0; i < namespace_count; i++, namespaces += 2)
        validate_namespace(stream, node, namespaces[0], namespaces[1]);
    validate_attributes(stream, node, attribute_count, attributes);
    node->properties = NULL;
    node->nsDef = NULL;
    release_attributes(stream, element);
}

static void end_element(void *context, const xmlChar *name, const xmlChar *prefix,
                        const xmlChar *uri) {
    (void)name;
    (void)prefix;
    (void)uri;
    Stream *stream = context;
    stream->depth--;
    if (stream->document)
        validator_pop(stream->validator);
}

static void add_text(void *context, const xmlChar *text, int length) {
    validator_add_text(((Stream *)context)->validator, text, length);
}

/* A CDATA section is text even when it is blank. */
static void add_section(void *context, const xmlChar *text, int length) {
    (void)text;
    (void)length;
    add_text(context, as_xml("["), 1);
}

/* Comments and processing instructions may stand wherever white space may. */
static void add_comment(void *context, const xmlChar *text) {
    (void)text;
    add_text(context, as_xml(" "), 1);
}

static void add_instruction(void *context, const xmlChar *target, const xmlChar *data) {
    (void)target;
    add_comment(context, data);
}

static void free_attributes(Attribute **list) {
    while (*list) {
        Attribute *next = (*list)->next;
        free(*list);
        *list = next;
    }
}

Stream *stream_new(Arena *arena, xmlDtd *dtd, bool is_xhtml5, Faults *faults) {
    Stream *stream = ARENA_NEW(arena, Stream);
    stream->document = dtd ? dtd->doc : NULL;
    stream->faults = faults;
    stream->is_xhtml5 = is_xhtml5;
    for (size_t i = 0; i < COUNT_OF(stream->open); i++) {
        stream->open[i].node.type = XML_ELEMENT_NODE;
        stream->open[i].node.doc = stream->document;
    }
    return stream;
}

/* The tables that libxml2 would make keep their keys in the DTD's dictionary, which would then grow
 * with every page; and they stop growing too early for a huge one. */
static void *new_id_table(Stream *stream, size_t length) {
    enum { LEAST_BUCKETS = 127, BYTES_PER_BUCKET = 512 };
    return note_memory(stream, xmlHashCreate(LEAST_BUCKETS + (int)(length / BYTES_PER_BUCKET)));
}

void stream_begin(Stream *stream, xmlParserCtxt *parser, size_t length) {
    stream->parser = parser;
    stream->depth = 0;

    stream->validator = note_memory(stream, xmlNewValidCtxt());
    parser->userData = stream;
    parser->sax->startElementNs = start_element;
    parser->sax->endElementNs = end_element;
    if (!stream->document)
        return;
    stream->faults->out_of_memory |= !parser_share_names(parser, stream->document);
    replace_id_tables(stream->document, new_id_table(stream, length), new_id_table(stream, length));
    parser->sax->characters = parser->sax->ignorableWhitespace = add_text;
    parser->sax->cdataBlock = add_section;
    parser->sax->comment = add_comment;
    parser->sax->processingInstruction = add_instruction;
}

static void end_validation(Stream *stream, xmlDoc *document) {
    if (stream->parser->wellFormed)
        validator_check_references(stream->validator, document);
    /* Elements left open must be popped to be freed; what that finds is no news. */
    Faults *faults = stream->faults;
    size_t count = faults->count;
    size_t total = faults->total;
    while (stream->validator && stream->validator->vstateNr > 0)
        validator_pop(stream->validator);
    faults->count = count;
    faults->total = total;
    replace_id_tables(document, NULL, NULL);
}

void stream_end(Stream *stream) {
    if (stream->document)
        end_validation(stream, stream->document);
    if (stream->validator)
        xmlFreeValidCtxt(stream->validator);
    free_attributes(&stream->spare);
    free_attributes(&stream->held);
    free(stream->value);
    stream->value = NULL;
    stream->value_room = 0;
}
