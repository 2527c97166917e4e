/* Reads the files that a document or a DTD names. XML calls an included part of a DTD a module. */
#include "base/buffer.h"
#include "base/utf8.h"
#include "formats/dtd/dtd.h"
#include "formats/dtd/libxml_errors.h"

#include <libxml/encoding.h>
#include <libxml/uri.h>

static void close_decoder(void *decoder) {
    xmlCharEncCloseFunc(decoder);
}

static void free_buffer(void *buffer) {
    xmlBufferFree(buffer);
}

static xmlBuffer *new_buffer(Arena *arena, Slice text) {
    xmlBuffer *buffer = xmlBufferCreate();
    arena_own(arena, buffer, free_buffer);
    if (!buffer || xmlBufferAdd(buffer, as_xml(text.at), (int)text.length))
        arena_out_of_memory(arena);
    return buffer;
}

/* With libxml2's decoders, so that a module may be in any encoding that a document may be in. */
static Slice decoded(Arena *arena, Slice bytes, const char *encoding) {
    if (xmlParseCharEncoding(encoding) == XML_CHAR_ENCODING_UTF8)
        return bytes;
    xmlCharEncodingHandler *decoder = xmlFindCharEncodingHandler(encoding);
    if (!decoder)
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE), "the encoding %s is not known",
                   encoding);
    arena_own(arena, decoder, close_decoder);
    xmlBuffer *in = new_buffer(arena, bytes);
    xmlBuffer *out = new_buffer(arena, SLICE(""));
    LibxmlErrors *ignored = arena_alloc(arena, sizeof *ignored);
    for (int left = xmlBufferLength(in); left; left = xmlBufferLength(in)) {
        /* Ignore libxml2's own message, which in some versions does not name the file. */
        libxml_errors_begin(ignored, NULL, NULL);
        xmlCharEncInFunc(decoder, out, in);
        libxml_errors_end(ignored);
        if (ignored->out_of_memory)
            arena_out_of_memory(arena);
        if (xmlBufferLength(in) == left)
            arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE), "byte %zu is not %s",
                       bytes.length - (size_t)left + 1, encoding);
    }
    return (Slice){as_chars(xmlBufferContent(out)), (size_t)xmlBufferLength(out)};
}

/* Removes <?xml encoding="..."?> from the start, and returns the encoding. A malformed declaration
 * stays, so that libxml2 reports it. */
static Slice take_declaration(Slice *text) {
    Slice rest = *text;
    const char *end = slice_find(rest, SLICE("?>"));
    if (!end || !slice_is(slice_next_word(&rest), "<?xml"))
        return SLICE("UTF-8");
    const char *key = slice_find(slice_between(text->at, end), SLICE("encoding"));
    rest = slice_trim_start(slice_between(key ? key + strlen("encoding") : end, end));
    bool has_value = slice_take(&rest, SLICE("="));
    rest = slice_trim_start(rest);
    if (!has_value || !(slice_take(&rest, SLICE("'")) || slice_take(&rest, SLICE("\""))))
        return SLICE("UTF-8");
    *text = slice_between(end + strlen("?>"), slice_end(*text));
    return slice_split(&rest, rest.at[-1]);
}

static const char *utf16_form(Slice bytes) {
    if (slice_starts(bytes, SLICE("\xFF\xFE")) || slice_starts(bytes, SLICE("<\0?\0")))
        return "UTF-16LE";
    if (slice_starts(bytes, SLICE("\xFE\xFF")) || slice_starts(bytes, SLICE("\0<\0?")))
        return "UTF-16BE";
    return NULL;
}

static Slice as_utf8(Arena *arena, Slice bytes) {
    const char *utf16 = utf16_form(bytes);
    Slice text = utf16 ? decoded(arena, bytes, utf16) : bytes;
    bool has_bom = slice_take(&text, UTF8_BYTE_ORDER_MARK);
    Slice declared = take_declaration(&text);
    return utf16 || has_bom ? text : decoded(arena, text, arena_copy(arena, declared).at);
}

static const char *path_of(Arena *arena, const char *uri) {
    Slice name = slice_of(uri);
    if (slice_starts(name, SLICE("file:///")))
        name = slice_from(name, strlen("file://"));
    if (slice_find(name, SLICE("://")))
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE), "the network is never used");
    return xmlURIUnescapeString(name.at, 0, arena_alloc(arena, name.length + 1));
}

static Slice read_if_allowed(Arena *arena, const char *path, const FileAccess *file_access) {
    const char *refusal = file_access ? file_access->why_refused(path, file_access->context) : NULL;
    if (refusal)
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE), "%s", refusal);
    return read_whole_file(arena, path);
}

DtdSource module_read_dtd(Arena *arena, const char *system_id, const FileAccess *file_access) {
    const char *name = path_of(arena, system_id);
    Buffer path = {.arena = arena};
    if (*name != '/')
        buffer_format(&path, "%s/", file_access->folder);
    buffer_add_string(&path, name);
    return (DtdSource){.path = buffer_text(&path).at,
                       .text = read_if_allowed(arena, buffer_text(&path).at, file_access)};
}

Slice module_read(Arena *arena, const char *uri, const FileAccess *file_access) {
    Slice text = as_utf8(arena, read_if_allowed(arena, path_of(arena, uri), file_access));
    if (strlen(text.at) < text.length)
        arena_fail(arena, UNSOUP_BAD_OPTION, PAGE_PLACE(NOWHERE),
                   "the file contains a NUL character");
    return text;
}
