/* unsoup_check(): validates any XML document, and reports where its errors are. */
#include "formats/dtd/ambiguity.h"
#include "formats/validator/document.h"

typedef struct {
    Arena arena;
    Slice xml;
    const char *dtd_path;
    const FileAccess *file_access;
    EventSink sink;
    unsoup_status status;
} Validation;

static void send_errors(Validation *validation, const LibxmlErrors *errors) {
    for (size_t i = 0; i < errors->count; i++) {
        Failure failure = libxml_error_as_failure(&errors->items[i], UNSOUP_INVALID);
        journal_deliver(&(Journal){0}, NULL, validation->xml, &failure, validation->sink);
        validation->status = failure.status;
        if (failure.status == UNSOUP_LIMIT)
            return;
    }
    if (errors->total > errors->count)
        arena_fail(&validation->arena, UNSOUP_INVALID, PAGE_PLACE(NOWHERE), "and %zu more errors",
                   errors->total - errors->count);
}

static void send_ambiguities(Validation *validation, const xmlDtd *dtd, const char *path) {
    Arena *arena = &validation->arena;
    Names names;
    names_init(&names, arena);
    for (const xmlNode *node = dtd ? dtd->children : NULL; node; node = node->next) {
        const xmlElement *element = (const xmlElement *)node;
        if (node->type != XML_ELEMENT_DECL || element->etype != XML_ELEMENT_TYPE_ELEMENT)
            continue;
        const Model *model = model_read(&names, element);
        Name owner = intern_qualified(&names, element->prefix, element->name);
        Positions positions = positions_of(arena, &names, owner, model);
        const Ambiguity *ambiguity = ambiguity_find(arena, &names, &positions);
        if (!ambiguity)
            continue;
        Buffer sentence = {.arena = arena};
        ambiguity_describe(&sentence, &names, model, &positions, ambiguity);
        send_event(validation->sink,
                   &(EventType){.kind = UNSOUP_ERROR,
                                .name = "not-deterministic",
                                .sentence = buffer_text(&sentence).at},
                   FILE_PLACE(path, 0));
        validation->status = UNSOUP_INVALID;
    }
}

static bool is_xhtml5(const xmlDtd *doctype) {
    return xmlStrEqual(doctype->name, as_xml("html")) && !doctype->ExternalID &&
           (!doctype->SystemID || xmlStrEqual(doctype->SystemID, as_xml("about:legacy-compat")));
}

static void explain_missing_dtd(Validation *validation, const xmlDtd *doctype) {
    static const EventType note = {.kind = UNSOUP_NOTE,
                                   .name = "well-formed-only",
                                   .sentence =
                                       "XHTML5 has no DTD, so only well-formedness was checked"};
    if (!doctype)
        arena_fail(&validation->arena, UNSOUP_INVALID, PAGE_PLACE(NOWHERE),
                   "no DTD to check against: the document is well-formed, but has no DOCTYPE");
    if (is_xhtml5(doctype)) {
        send_event(validation->sink, &note, PAGE_PLACE(NOWHERE));
        return;
    }
    const xmlChar *id = doctype->ExternalID ? doctype->ExternalID : doctype->SystemID;
    if (!id)
        arena_fail(&validation->arena, UNSOUP_INVALID, PAGE_PLACE(NOWHERE),
                   "no DTD to check against: the DOCTYPE names no DTD and has no <!ELEMENT>");
    arena_fail(&validation->arena, UNSOUP_INVALID, PAGE_PLACE(NOWHERE),
               "no DTD to check against: \"%s\" is not built in, and unsoup reads a DTD file only "
               "if it is inside --root or is named with --dtd",
               id);
}

static void validate(void *context) {
    Validation *validation = context;
    Arena *arena = &validation->arena;
    DtdSource source = {.path = validation->dtd_path};
    xmlDtd *dtd = NULL;
    if (source.path) {
        source.text = read_whole_file(arena, source.path);
        dtd = dtd_read(arena, &source);
        send_ambiguities(validation, dtd, source.path);
    }
    Loader *loader = loader_new(arena, dtd ? &source : NULL);
    loader->file_access = validation->file_access;
    xmlDoc *document = document_read(loader, validation->xml, XML_PARSE_DTDVALID);
    if (document)
        send_ambiguities(validation, document->intSubset, NULL);
    if (document && loader->dtd && !dtd)
        send_ambiguities(validation, document->extSubset, loader->dtd->path);
    send_errors(validation, &loader->errors);
    if (!document || has_declarations(document))
        return;
    if (dtd) {
        document_validate(loader, document, dtd);
        send_errors(validation, &loader->errors);
    } else {
        explain_missing_dtd(validation, document->intSubset);
    }
}

unsoup_status validate_document(Slice xml, const char *dtd, const FileAccess *file_access,
                                EventSink sink) {
    Validation validation = {.xml = xml, .dtd_path = dtd, .file_access = file_access, .sink = sink};
    unsoup_status status = arena_try(&validation.arena, validate, &validation);
    if (status != UNSOUP_OK)
        send_failure(validation.sink, &validation.arena.failure);
    arena_free(&validation.arena);
    return status != UNSOUP_OK ? status : validation.status;
}

unsoup_status unsoup_check(const char *xml, size_t length, const char *dtd,
                           unsoup_listener listener, void *context) {
    return validate_document((Slice){xml, length}, dtd, NULL, (EventSink){listener, context});
}
