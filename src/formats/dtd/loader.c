#include "formats/dtd/loader.h"

#include "base/bounds.h"
#include "base/embedded.h"

#include <libxml/SAX2.h>
#include <libxml/parserInternals.h>
#include <libxml/uri.h>

extern const EmbeddedFile w3c_files[];

/* In a public ID, any run of white space counts as one space. */
static bool has_same_words(Slice a, Slice b) {
    while (a.length || b.length)
        if (!slice_equals(slice_next_word(&a), slice_next_word(&b)))
            return false;
    return true;
}

static const EmbeddedFile *find_by_id(const xmlChar *id) {
    for (const EmbeddedFile *file = w3c_files; id && file->name; file++)
        if (has_same_words(slice_of(file->name), slice_of(as_chars(id))))
            return file;
    return NULL;
}

static const EmbeddedFile *built_in(const xmlChar *public_id, const xmlChar *system_id) {
    const EmbeddedFile *file = find_by_id(public_id);
    return file ? file : find_by_id(system_id);
}

static xmlParserInput *open_subset(void *parser, const xmlChar *public_id,
                                   const xmlChar *system_id) {
    Loader *loader = loader_of(parser);
    EmbeddedFile file = loader->dtd ? (EmbeddedFile){loader->dtd->path, loader->dtd->text}
                                    : *built_in(public_id, system_id);
    Slice text = file.text.length ? file.text : SLICE(" ");
    xmlParserInputBuffer *buffer =
        xmlParserInputBufferCreateMem(text.at, (int)text.length, XML_CHAR_ENCODING_NONE);
    xmlParserInput *input = xmlNewIOInputStream(parser, buffer, XML_CHAR_ENCODING_NONE);
    if (input)
        input->filename = (char *)xmlURIEscapeStr(as_xml(file.name), as_xml("/"));
    else
        xmlFreeParserInputBuffer(buffer);
    loader->errors.out_of_memory |= !input || !input->filename;
    return input;
}

typedef struct {
    Loader *loader;
    const char *uri;
    Slice text;
} Inclusion;

static void read_module(void *context) {
    Inclusion *inclusion = context;
    const Loader *loader = inclusion->loader;
    inclusion->text = module_read(loader->arena, inclusion->uri, loader->file_access);
}

static void read_own_dtd(void *context) {
    const Inclusion *inclusion = context;
    Loader *loader = inclusion->loader;
    DtdSource *source = ARENA_NEW(loader->arena, DtdSource);
    *source = module_read_dtd(loader->arena, inclusion->uri, loader->file_access);
    loader->dtd = source;
}

/* longjmp() must not skip libxml2's stack frames, so we catch a failure and add it as an error. */
static void include(xmlParserCtxt *parser, void (*read)(void *), Inclusion *inclusion,
                    const xmlChar *system_id) {
    Loader *loader = inclusion->loader;
    unsoup_status status = arena_try(loader->arena, read, inclusion);
    loader->errors.out_of_memory |= status == UNSOUP_NO_MEMORY;
    if (status != UNSOUP_OK)
        libxml_errors_stop(&loader->errors, parser, XML_IO_LOAD_ERROR, "cannot include %s: %s",
                           system_id, loader->arena->failure.message);
}

static bool is_local(const xmlChar *system_id) {
    Slice id = slice_of(system_id ? as_chars(system_id) : "");
    return id.length && (slice_starts(id, SLICE("file:///")) || !slice_find(id, SLICE(":")));
}

static void load_subset(void *parser, const xmlChar *root, const xmlChar *public_id,
                        const xmlChar *system_id) {
    Loader *loader = loader_of(parser);
    if (loader->file_access && !loader->dtd && is_local(system_id) &&
        !built_in(public_id, system_id))
        include(parser, read_own_dtd, &(Inclusion){.loader = loader, .uri = as_chars(system_id)},
                system_id);
    if (loader->dtd)
        xmlSAX2ExternalSubset(parser, root, NULL, as_xml("dtd"));
    else if (built_in(public_id, system_id))
        xmlSAX2ExternalSubset(parser, root, public_id, system_id);
}

static void declare_entity(void *parser, const xmlChar *name, int type, const xmlChar *public_id,
                           const xmlChar *system_id, xmlChar *content) {
    loader_of(parser)->errors.out_of_memory |= !parser_name_modules(parser);
    xmlSAX2EntityDecl(parser, name, type, public_id, system_id, content);
}

/* A document's parameter entities could change the user's DTD, and make it include any file. */
static bool may_read_files(const Loader *loader) {
    return loader->dtd && !loader->parser->myDoc->intSubset->pentities;
}

static void refuse_entity(xmlParserCtxt *parser, const xmlEntity *entity) {
    libxml_errors_stop(&loader_of(parser)->errors, parser, XML_ERR_ENTITY_IS_EXTERNAL,
                       "the external entity %s is not read: a document may not name files or URLs",
                       entity->name);
}

/* Returns a slice whose `at` is NULL after an error. */
static Slice entity_text(xmlParserCtxt *parser, const xmlEntity *entity) {
    const EmbeddedFile *file = built_in(entity->ExternalID, entity->SystemID);
    if (file)
        return file->text;
    Inclusion inclusion = {.loader = loader_of(parser),
                           .uri = as_chars(entity->URI ? entity->URI : entity->SystemID)};
    if (may_read_files(inclusion.loader))
        include(parser, read_module, &inclusion, entity->SystemID);
    else
        refuse_entity(parser, entity);
    return inclusion.text;
}

/* Guards against "billion laughs". libxml2's own limits miss parameter entities, and entities in
 * attribute values. */
static xmlEntity *count_expansion(xmlParserCtxt *parser, xmlEntity *entity) {
    enum { BYTES_PER_REFERENCE = 20 };
    Loader *loader = loader_of(parser);
    size_t input = loader->xml.length + (loader->dtd ? loader->dtd->text.length : 0);
    loader->expanded += entity ? (size_t)entity->length + BYTES_PER_REFERENCE : 0;
    if (loader->expanded <= LIMIT_ENTITY_BASE + LIMIT_ENTITY_PER_BYTE * input)
        return entity;
    libxml_errors_stop(&loader->errors, parser, XML_ERR_ENTITY_LOOP,
                       "entities expand to more than %d MiB and %d times the input",
                       LIMIT_ENTITY_BASE >> 20, LIMIT_ENTITY_PER_BYTE);
    return NULL;
}

/* We fill in an external entity's content here, so that libxml2 never loads it by itself. */
static xmlEntity *get_parameter_entity(void *parser, const xmlChar *name) {
    xmlEntity *entity = xmlSAX2GetParameterEntity(parser, name);
    if (!entity || entity->etype != XML_EXTERNAL_PARAMETER_ENTITY || entity->content)
        return count_expansion(parser, entity);
    Slice text = entity_text(parser, entity);
    if (!text.at)
        return NULL;
    entity->length = (int)text.length;
    entity->content = xmlStrndup(as_xml(text.at), entity->length);
    return entity->content ? entity : NULL;
}

static xmlEntity *get_entity(void *parser, const xmlChar *name) {
    xmlEntity *entity = xmlSAX2GetEntity(parser, name);
    if (!entity || entity->etype != XML_EXTERNAL_GENERAL_PARSED_ENTITY)
        return count_expansion(parser, entity);
    refuse_entity(parser, entity);
    return NULL;
}

static void free_parser(void *parser) {
    xmlFreeParserCtxt(parser);
}

/* The calling program's node hooks were off when these nodes were made, so keep them off now. */
static void free_document(void *document) {
    NodeHooks hooks = swap_node_hooks((NodeHooks){0});
    xmlFreeDoc(document);
    swap_node_hooks(hooks);
}

Loader *loader_new(Arena *arena, const DtdSource *dtd) {
    Loader *loader = ARENA_NEW(arena, Loader);
    loader->arena = arena;
    loader->dtd = dtd;
    libxml_errors_begin(&loader->errors, NULL, NULL);
    loader->parser = xmlNewParserCtxt();
    libxml_errors_end(&loader->errors);
    if (!loader->parser)
        arena_out_of_memory(arena);
    arena_own(arena, loader->parser, free_parser);
    loader->parser->_private = loader;
    loader->parser->sax->externalSubset = load_subset;
    loader->parser->sax->resolveEntity = open_subset;
    loader->parser->sax->entityDecl = declare_entity;
    loader->parser->sax->getParameterEntity = get_parameter_entity;
    loader->parser->sax->getEntity = get_entity;
    return loader;
}

xmlDoc *loader_parse(Loader *loader, Slice xml, int options,
                     void (*locate)(void *, const xmlError *, LibxmlError *)) {
    require_parsable_size(loader->arena, xml);
    if (loader->dtd)
        require_parsable_size(loader->arena, loader->dtd->text);
    loader->xml = xml;
    if (!xml.length)
        xml = SLICE(" ");
    libxml_errors_begin(&loader->errors, locate, loader);
    xmlDoc *document =
        xmlCtxtReadMemory(loader->parser, xml.at, (int)xml.length, NULL, NULL,
                          options | XML_PARSE_DTDLOAD | XML_PARSE_NOENT | XML_PARSE_NONET);
    libxml_errors_end(&loader->errors);
    if (document)
        arena_own(loader->arena, document, free_document);
    if (loader->errors.out_of_memory || (!document && !loader->errors.count))
        arena_out_of_memory(loader->arena);
    return document;
}
