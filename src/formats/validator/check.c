/* libxml2's parser hands each tag straight to libxml2's validator, so no tree is built. */
#include "formats/validator/check.h"

#include "base/bounds.h"
#include "formats/validator/bare_parser.h"

#include <limits.h>

/* The validator wants tree nodes, so we fill in one dummy node for each open element. */
typedef struct {
    xmlNode node;
    xmlNs ns;
} Element;

/* An attribute or a namespace declaration. */
typedef struct Attribute {
    struct Attribute *next;
    xmlAttr node;
    xmlNs ns;
    Element owner; /* A copy: the validator keeps IDs and IDREFs after their element has ended. */
    xmlChar value[];
} Attribute;

enum { CHECK_CACHE_BITS = 11 };

/* An entry in a cache of two checks that always pass: the check of an attribute that takes any
 * text, and the check for required attributes on an element that requires none. libxml2 runs each
 * check once. After that we skip it, so libxml2 does not look up the same declarations again and
 * again. */
typedef struct {
    const xmlChar *element, *attribute;
    bool always_passes;
} CachedCheck;

struct Checker {
    xmlDoc *document; /* The document that holds the DTD. */
    bool is_xhtml5;
    LibxmlErrors errors;
    xmlParserCtxt *parser;
    xmlValidCtxt *validator;
    size_t depth;
    Element open[LIMIT_OUTPUT_DEPTH + 1];
    Attribute *current;                       /* The attributes of the start tag being checked. */
    Attribute *kept;                          /* The IDs and IDREFs of earlier tags. */
    CachedCheck cache[1 << CHECK_CACHE_BITS]; /* A new check replaces an older one in its slot. */
};

/* libxml2's parser gives five pointers for each attribute. */
typedef struct {
    const xmlChar *name, *prefix, *uri, *value, *value_end;
} Parsed;

static void *note_memory(Checker *checker, void *memory) {
    checker->errors.out_of_memory |= !memory;
    return memory;
}

static Attribute *new_attribute(Checker *checker, size_t value_length) {
    Attribute *attribute = note_memory(checker, xmlMalloc(sizeof *attribute + value_length + 1));
    if (attribute) {
        *attribute = (Attribute){.next = checker->current};
        checker->current = attribute;
    }
    return attribute;
}

static void release_attributes(Checker *checker, const Element *element) {
    while (checker->current) {
        Attribute *attribute = checker->current;
        checker->current = attribute->next;
        xmlAttributeType type = attribute->node.atype;
        if (type == XML_ATTRIBUTE_ID || type == XML_ATTRIBUTE_IDREF ||
            type == XML_ATTRIBUTE_IDREFS) {
            attribute->owner = *element;
            attribute->owner.node.ns = NULL;
            attribute->node.parent = &attribute->owner.node;
            attribute->next = checker->kept;
            checker->kept = attribute;
        } else {
            xmlFree(attribute);
        }
    }
}

static const xmlChar *qualified(Checker *checker, const xmlChar *prefix, const xmlChar *name) {
    const xmlChar *joined = prefix ? xmlDictQLookup(checker->parser->dict, prefix, name) : name;
    return note_memory(checker, (void *)joined) ? joined : name;
}

static bool requires_nothing(const xmlElement *element) {
    if (!element || element->etype == XML_ELEMENT_TYPE_UNDEFINED)
        return false;
    const xmlAttribute *attribute = element->attributes;
    while (attribute && attribute->def != XML_ATTRIBUTE_REQUIRED)
        attribute = attribute->nexth;
    return !attribute;
}

static bool takes_any_text(const xmlAttribute *attribute) {
    return attribute && attribute->atype == XML_ATTRIBUTE_CDATA &&
           attribute->def != XML_ATTRIBUTE_FIXED;
}

/* Only a pointer into the DTD's dictionary means the same name in the next document too. */
static bool is_name_in_dtd(const xmlDtd *dtd, const xmlChar *name) {
    return xmlDictOwns(dtd->doc->dict, name) == 1;
}

/* Always false the first time. If `attribute` is NULL, it is about the check for required
 * attributes. The names are compared as pointers into the DTD's dictionary. */
static bool can_skip(Checker *checker, const xmlNode *node, const xmlChar *attribute) {
    if (node->ns)
        return false;
    xmlDtd *dtd = checker->document->extSubset;
    const xmlChar *element = node->name;
    uint64_t key = (uint64_t)(uintptr_t)element << 16 ^ (uintptr_t)attribute;
    CachedCheck *slot = &checker->cache[key * 0x9E3779B97F4A7C15U >> (64 - CHECK_CACHE_BITS)];
    if (slot->element == element && slot->attribute == attribute)
        return slot->always_passes;
    *slot = (CachedCheck){element, attribute, is_name_in_dtd(dtd, element)};
    if (attribute)
        slot->always_passes &= is_name_in_dtd(dtd, attribute) &&
                               takes_any_text(xmlGetDtdAttrDesc(dtd, element, attribute));
    else
        slot->always_passes &= requires_nothing(xmlGetDtdElementDesc(dtd, element));
    return false;
}

static Attribute *add_attribute(Checker *checker, xmlNode *element, const Parsed *parsed) {
    size_t length = (size_t)(parsed->value_end - parsed->value);
    Attribute *attribute = new_attribute(checker, length);
    if (!attribute)
        return NULL;
    memcpy(attribute->value, parsed->value, length);
    attribute->value[length] = '\0';
    attribute->ns.prefix = parsed->prefix;
    attribute->node = (xmlAttr){.type = XML_ATTRIBUTE_NODE,
                                .name = parsed->name,
                                .parent = element,
                                .next = element->properties,
                                .doc = checker->document,
                                .ns = parsed->prefix ? &attribute->ns : NULL};
    element->properties = &attribute->node;
    return attribute;
}

static void validate_attribute(Checker *checker, xmlNode *element, const Parsed *parsed) {
    Attribute *attribute = add_attribute(checker, element, parsed);
    if (!attribute)
        return;
    xmlChar *normalized = NULL;
    if (xmlStrchr(attribute->value, ' '))
        normalized = xmlValidCtxtNormalizeAttributeValue(
            checker->validator, element->doc, element,
            qualified(checker, parsed->prefix, parsed->name), attribute->value);
    xmlValidateOneAttribute(checker->validator, element->doc, element, &attribute->node,
                            normalized ? normalized : attribute->value);
    if (normalized)
        xmlFree(normalized);
}

static void validate_namespace(Checker *checker, xmlNode *element, const xmlChar *prefix,
                               const xmlChar *uri) {
    Attribute *attribute = new_attribute(checker, 0);
    if (!attribute)
        return;
    attribute->ns =
        (xmlNs){.next = element->nsDef, .type = XML_NAMESPACE_DECL, .href = uri, .prefix = prefix};
    element->nsDef = &attribute->ns;
    xmlValidateOneNamespace(checker->validator, element->doc, element,
                            element->ns ? element->ns->prefix : NULL, &attribute->ns, uri);
}

static void validate_attributes(Checker *checker, xmlNode *element, int count,
                                const xmlChar **five) {
    bool checks_required = element->nsDef || !can_skip(checker, element, NULL);
    for (int i = 0; i < count; i++, five += 5) {
        Parsed parsed = {five[0], five[1], five[2], five[3], five[4]};
        if (checker->is_xhtml5 &&
            xhtml5_always_allows(as_chars(element->name), as_chars(parsed.prefix),
                                 as_chars(parsed.name)))
            continue;
        if (parsed.prefix || !can_skip(checker, element, parsed.name))
            validate_attribute(checker, element, &parsed);
        else if (checks_required)
            add_attribute(checker, element, &parsed);
    }
    /* Between a push and its pop, this call checks only that required attributes are there. */
    if (checks_required)
        xmlValidateOneElement(checker->validator, element->doc, element);
}

static bool descend(Checker *checker) {
    if (checker->depth == COUNT_OF(checker->open)) {
        libxml_errors_stop(&checker->errors, checker->parser, XML_ERR_INTERNAL_ERROR,
                           "elements nest more deeply than libxml2 accepts by default");
        return false;
    }
    checker->depth++;
    return checker->document;
}

static void start_element(void *context, const xmlChar *name, const xmlChar *prefix,
                          const xmlChar *uri, int namespace_count, const xmlChar **namespaces,
                          int attribute_count, int defaulted_count, const xmlChar **attributes) {
    (void)defaulted_count;
    Checker *checker = context;
    if (!descend(checker))
        return;
    if (checker->is_xhtml5) {
        const xmlChar *parent =
            checker->depth > 1 ? checker->open[checker->depth - 2].node.name : NULL;
        name = as_xml(xhtml5_type(as_chars(parent), as_chars(uri), as_chars(name)));
        namespace_count = 0;
    }
    Element *element = &checker->open[checker->depth - 1];
    xmlNode *node = &element->node;
    int line = checker->parser->input->line;
    element->ns.prefix = prefix;
    node->name = name;
    node->ns = prefix ? &element->ns : NULL;
    node->line = (unsigned short)(line < USHRT_MAX ? line : USHRT_MAX);
    xmlValidatePushElement(checker->validator, node->doc, node, qualified(checker, prefix, name));
    for (int i = 0; i < namespace_count; i++, namespaces += 2)
        validate_namespace(checker, node, namespaces[0], namespaces[1]);
    validate_attributes(checker, node, attribute_count, attributes);
    node->properties = NULL;
    node->nsDef = NULL;
    release_attributes(checker, element);
}

static void end_element(void *context, const xmlChar *name, const xmlChar *prefix,
                        const xmlChar *uri) {
    (void)name;
    (void)prefix;
    (void)uri;
    Checker *checker = context;
    checker->depth--;
    if (checker->document)
        xmlValidatePopElement(checker->validator, NULL, NULL, NULL);
}

static void add_text(void *context, const xmlChar *text, int length) {
    xmlValidatePushCData(((Checker *)context)->validator, text, length);
}

/* A CDATA section is text even when it is blank. */
static void add_cdata(void *context, const xmlChar *text, int length) {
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

Checker *checker_new(Arena *arena, xmlDtd *dtd, bool is_xhtml5) {
    Checker *checker = ARENA_NEW(arena, Checker);
    checker->document = dtd ? dtd->doc : NULL;
    checker->is_xhtml5 = is_xhtml5;
    for (size_t i = 0; i < COUNT_OF(checker->open); i++)
        checker->open[i].node = (xmlNode){.type = XML_ELEMENT_NODE, .doc = checker->document};
    return checker;
}

/* We make the tables of IDs ourselves. libxml2's would keep their keys in the DTD's dictionary,
 * which would grow with every page. They also have too few buckets for a huge page. */
static void *new_id_table(Checker *checker, size_t length) {
    enum { LEAST_BUCKETS = 127, BYTES_PER_BUCKET = 512 };
    return note_memory(checker, xmlHashCreate(LEAST_BUCKETS + (int)(length / BYTES_PER_BUCKET)));
}

static void begin_validation(Checker *checker, xmlParserCtxt *parser, size_t length) {
    checker->validator = note_memory(checker, xmlNewValidCtxt());
    checker->document->ids = new_id_table(checker, length);
    checker->document->refs = new_id_table(checker, length);
    /* The parser then gives each name of the DTD as the DTD's own pointer, as the cache needs. */
    xmlDict *names = note_memory(checker, xmlDictCreateSub(checker->document->dict));
    if (names) {
        xmlDictFree(parser->dict);
        parser->dict = names;
    }
    parser->sax->characters = parser->sax->ignorableWhitespace = add_text;
    parser->sax->getEntity = checker->is_xhtml5 ? NULL : get_html_entity;
    parser->sax->cdataBlock = add_cdata;
    parser->sax->comment = add_comment;
    parser->sax->processingInstruction = add_instruction;
}

static void end_validation(Checker *checker, xmlDoc *document) {
    if (checker->parser->wellFormed)
        /* Checks that each reference to an ID, as in <label for=x>, finds an element. */
        xmlValidateDocumentFinal(checker->validator, document);
    /* Elements that are still open must be popped to be freed. Ignore the errors from that. */
    size_t count = checker->errors.count, total = checker->errors.total;
    while (checker->validator && checker->validator->vstateNr > 0)
        xmlValidatePopElement(checker->validator, NULL, NULL, NULL);
    checker->errors.count = count;
    checker->errors.total = total;
    xmlFreeIDTable(document->ids);
    xmlFreeRefTable(document->refs);
    document->ids = document->refs = NULL;
    if (checker->validator)
        xmlFreeValidCtxt(checker->validator);
    for (Attribute *next = NULL; checker->kept; checker->kept = next) {
        next = checker->kept->next;
        xmlFree(checker->kept);
    }
}

static void validate(Checker *checker, xmlParserCtxt *parser, Slice xml) {
    checker->depth = 0;
    parser->userData = checker;
    parser->sax->startElementNs = start_element;
    parser->sax->endElementNs = end_element;
    if (checker->document)
        begin_validation(checker, parser, xml.length);
    bare_parser_run(parser, xml);
    if (checker->document)
        end_validation(checker, checker->document);
    xmlFreeParserCtxt(parser);
}

/* libxml2 stores a node's line in 16 bits. From line 65535 on, use the parser's line. */
static void locate(void *context, const xmlError *error, LibxmlError *saved) {
    const Checker *checker = context;
    if (error->code != XML_DTD_UNKNOWN_ID && (!saved->line || saved->line >= USHRT_MAX) &&
        checker->parser && checker->parser->input)
        saved->line = (uint32_t)checker->parser->input->line;
}

bool checker_accepts(Checker *checker, Slice xml, Journal *journal) {
    require_parsable_size(journal->arena, xml);
    LibxmlErrors *errors = &checker->errors;
    checker->parser = NULL;
    libxml_errors_begin(errors, locate, checker);
    checker->parser = bare_parser_new(errors);
    if (checker->parser)
        validate(checker, checker->parser, xml);
    libxml_errors_end(errors);
    if (errors->out_of_memory)
        arena_out_of_memory(journal->arena);
    for (size_t i = 0; i < errors->count; i++)
        journal_add_message(journal, UNSOUP_ERROR, "invalid", NOWHERE, "line %u of the output: %s",
                            errors->items[i].line, errors->items[i].message);
    if (errors->total > errors->count)
        journal_add_message(journal, UNSOUP_ERROR, "invalid", NOWHERE,
                            "the output has %zu more errors", errors->total - errors->count);
    return !errors->total;
}

const char *checker_first_error(const Checker *checker, uint32_t *line) {
    *line = checker->errors.items[0].line;
    return checker->errors.items[0].message;
}
