#include "formats/dtd/faults.h"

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

static void save(Faults *faults, xmlError error) {
    error_place_in_module(&error);
    /* Runaway entities cause a flood of faults, which must not hide that they are the cause. */
    if (is_runaway(error.code) && faults->count && !is_runaway(faults->items[0].code))
        faults->count = faults->total = 0;
    if (faults->total++ >= FAULTS_KEPT)
        return;
    Fault *fault = &faults->items[faults->count++];
    *fault = (Fault){.code = error.code,
                     .line = (uint32_t)error.line,
                     .column = (uint32_t)error.int2,
                     .offset = NOWHERE};
    copy_text(fault->message, sizeof fault->message, error.message);
    copy_text(fault->file, sizeof fault->file, error.file);
    xmlURIUnescapeString(fault->file, 0, fault->file);
    if (faults->locate)
        faults->locate(faults->context, &error, fault);
}

static bool mentions(const char *message, const char *word) {
    return message && strstr(message, word);
}

/* libxml2 has several ways to say this: an error whose message could not be allocated, an internal
 * error of the validator, and the proper code, which it also gives to text over its limit. */
static bool is_out_of_memory(const xmlError *error) {
    return !error->message ||
           (error->domain == XML_FROM_VALID && error->code == XML_ERR_INTERNAL_ERROR) ||
           (error->code == XML_ERR_NO_MEMORY && !mentions(error->message, "huge"));
}

static void on_error(void *context, HeardError *error) {
    Faults *faults = context;
    /* libxml2 finds a model not deterministic on first use only; ambiguity.h does it for all. */
    if (is_out_of_memory(error))
        faults->out_of_memory = true;
    else if (error->level >= XML_ERR_ERROR && error->code != XML_DTD_CONTENT_NOT_DETERMINIST)
        save(faults, *error);
    error_stop_runaway(error);
}

static void ignore(void *context, const char *format, ...) {
    (void)context;
    (void)format;
}

void faults_begin(Faults *faults, void (*locate)(void *, const xmlError *, Fault *),
                  void *context) {
    xmlInitParser();
    errno = 0;
    faults->count = faults->total = 0;
    faults->out_of_memory = false;
    faults->locate = locate;
    faults->context = context;
    faults->structured = xmlStructuredError;
    faults->structured_context = xmlStructuredErrorContext;
    faults->generic = xmlGenericError;
    faults->generic_context = xmlGenericErrorContext;
    faults->hooks = swap_node_hooks((NodeHooks){0});
    faults->last_error = xmlLastError;
    *(xmlError *)&xmlLastError = (xmlError){0};
    xmlSetStructuredErrorFunc(faults, on_error);
    xmlSetGenericErrorFunc(NULL, ignore);
}

void faults_end(Faults *faults) {
    /* libxml2 lets some failed allocations pass, and then finds fault with what is missing. */
    faults->out_of_memory |= faults->total && errno == ENOMEM;
    xmlResetLastError();
    *(xmlError *)&xmlLastError = faults->last_error;
    swap_node_hooks(faults->hooks);
    xmlSetStructuredErrorFunc(faults->structured_context, faults->structured);
    xmlSetGenericErrorFunc(faults->generic_context, faults->generic);
}

void faults_stop(Faults *faults, xmlParserCtxt *parser, int code, const char *format, ...) {
    char message[sizeof faults->items->message];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(message, sizeof message, format, arguments);
    va_end(arguments);
    const xmlParserInput *input = parser->input;
    save(faults, (xmlError){.code = code,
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

static bool is_limit(const Fault *fault) {
    return fault->code == XML_ERR_NO_MEMORY || is_runaway(fault->code) ||
           fault->code == XML_ERR_NAME_TOO_LONG || mentions(fault->message, "XML_PARSE_HUGE");
}

/* Our users know neither libxml2's functions nor its options. */
static Slice in_plain_words(Slice message) {
    if (slice_starts(message, SLICE("xmlParseElementChildrenContentDecl")))
        return SLICE("a content model nests too many groups");
    const char *advice = slice_find(message, SLICE(", try XML_PARSE_HUGE"));
    return advice ? slice_between(message.at, advice) : message;
}

Failure fault_as_failure(const Fault *fault, unsoup_status status) {
    Failure failure = {.status = is_limit(fault) ? UNSOUP_LIMIT : status,
                       .place = PAGE_PLACE(fault->offset)};
    if (fault->offset == NOWHERE)
        failure.place =
            (Place){fault->file[0] ? fault->file : NULL, fault->line, fault->column, NOWHERE};
    (void)snprintf(failure.message, sizeof failure.message, "%s%.*s",
                   is_limit(fault) ? "over a limit: " : "",
                   SLICE_ARGS(in_plain_words(slice_of(fault->message))));
    return failure;
}
