#include "formats/dtd/libxml_errors.h"

#include "base/utf8.h"

#include <errno.h>
#include <libxml/uri.h>
#include <limits.h>
#include <stdarg.h>
#include <stdio.h>

static void copy_text(char *out, size_t room, const char *text) {
    Slice kept = utf8_prefix(slice_trim(slice_of(text ? text : "")), room - 1);
    memcpy(out, kept.at, kept.length);
    out[kept.length] = '\0';
}

static void save(LibxmlErrors *errors, xmlError error) {
    error_place_in_module(&error);
    /* An entity loop causes many other errors. Drop the earlier ones, so that it is reported. */
    if (is_entity_loop(error.code) && errors->count && !is_entity_loop(errors->items[0].code))
        errors->count = errors->total = 0;
    if (errors->total++ >= MAX_LIBXML_ERRORS)
        return;
    LibxmlError *saved = &errors->items[errors->count++];
    *saved = (LibxmlError){.code = error.code,
                           .line = (uint32_t)error.line,
                           .column = (uint32_t)error.int2,
                           .offset = NOWHERE};
    copy_text(saved->message, sizeof saved->message, error.message);
    copy_text(saved->file, sizeof saved->file, error.file);
    xmlURIUnescapeString(saved->file, 0, saved->file);
    if (errors->locate)
        errors->locate(errors->context, &error, saved);
}

static bool mentions(const char *message, const char *word) {
    return message && strstr(message, word);
}

/* libxml2 reports a failed allocation in three ways: an error with no message, an internal error of
 * the validator, or XML_ERR_NO_MEMORY. It also uses that code for a "huge" text. */
static bool is_out_of_memory(const xmlError *error) {
    return !error->message ||
           (error->domain == XML_FROM_VALID && error->code == XML_ERR_INTERNAL_ERROR) ||
           (error->code == XML_ERR_NO_MEMORY && !mentions(error->message, "huge"));
}

static void on_error(void *context, HandlerError *error) {
    LibxmlErrors *errors = context;
    /* libxml2 reports an ambiguous model only if it is used. ambiguity.h checks every model. */
    if (is_out_of_memory(error))
        errors->out_of_memory = true;
    else if (error->level >= XML_ERR_ERROR && error->code != XML_DTD_CONTENT_NOT_DETERMINIST)
        save(errors, *error);
    error_stop_entity_loop(error);
}

static void ignore(void *context, const char *format, ...) {
    (void)context;
    (void)format;
}

void libxml_errors_begin(LibxmlErrors *errors,
                         void (*locate)(void *, const xmlError *, LibxmlError *), void *context) {
    xmlInitParser();
    errno = 0;
    errors->count = errors->total = 0;
    errors->out_of_memory = false;
    errors->locate = locate;
    errors->context = context;
    errors->structured = xmlStructuredError;
    errors->structured_context = xmlStructuredErrorContext;
    errors->generic = xmlGenericError;
    errors->generic_context = xmlGenericErrorContext;
    errors->hooks = swap_node_hooks((NodeHooks){0});
    errors->last_error = xmlLastError;
    *(xmlError *)&xmlLastError = (xmlError){0};
    xmlSetStructuredErrorFunc(errors, on_error);
    xmlSetGenericErrorFunc(NULL, ignore);
}

void libxml_errors_end(LibxmlErrors *errors) {
    /* libxml2 ignores some failed allocations, and later reports errors about the missing data. */
    errors->out_of_memory |= errors->total && errno == ENOMEM;
    xmlResetLastError();
    *(xmlError *)&xmlLastError = errors->last_error;
    swap_node_hooks(errors->hooks);
    xmlSetStructuredErrorFunc(errors->structured_context, errors->structured);
    xmlSetGenericErrorFunc(errors->generic_context, errors->generic);
}

void libxml_errors_stop(LibxmlErrors *errors, xmlParserCtxt *parser, int code, const char *format,
                        ...) {
    char message[sizeof errors->items->message];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    const xmlParserInput *input = parser->input;
    save(errors, (xmlError){.code = code,
                            .ctxt = parser,
                            .message = message,
                            .file = (char *)input->filename,
                            .line = input->line,
                            .int2 = input->col});
    parser->wellFormed = 0;
    xmlStopParser(parser);
}

void require_parsable_size(Arena *arena, Slice text) {
    if (text.length > INT_MAX)
        arena_fail(arena, UNSOUP_LIMIT, PAGE_PLACE(NOWHERE), "limit: libxml2 reads at most 2 GiB");
}

static bool is_limit(const LibxmlError *saved) {
    return saved->code == XML_ERR_NO_MEMORY || is_entity_loop(saved->code) ||
           saved->code == XML_ERR_NAME_TOO_LONG || mentions(saved->message, "XML_PARSE_HUGE");
}

/* Removes the names of libxml2's functions and options, which mean nothing to our users. */
static Slice in_plain_words(Slice message) {
    if (slice_starts(message, SLICE("xmlParseElementChildrenContentDecl")))
        return SLICE("a content model nests too many groups");
    const char *advice = slice_find(message, SLICE(", try XML_PARSE_HUGE"));
    return advice ? slice_between(message.at, advice) : message;
}

Failure libxml_error_as_failure(const LibxmlError *saved, unsoup_status status) {
    Failure failure = {.status = is_limit(saved) ? UNSOUP_LIMIT : status,
                       .place = PAGE_PLACE(saved->offset)};
    if (saved->offset == NOWHERE)
        failure.place =
            (Place){saved->file[0] ? saved->file : NULL, saved->line, saved->column, NOWHERE};
    (void)snprintf(failure.message, sizeof failure.message, "%s%.*s",
                   is_limit(saved) ? "over a limit: " : "",
                   SLICE_ARGS(in_plain_words(slice_of(saved->message))));
    return failure;
}
