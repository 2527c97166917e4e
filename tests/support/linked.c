#include "support/linked.h"

#include "formats/css/scan.h"

#include <stdio.h>
#include <stdlib.h>

#define BODY                                                                                      \
    "<script src=d/a.js></script><body class=a>a<header id=1 data-a=b><nav class=A>b<div>c</div>" \
    "</nav></header><center><b>d</b><p id=a>e<p id=a><font color=red>f</font></center><script>"   \
    "</script><pre>g<div>h</div></pre><a href=a><h1>i</h1></a><form name=a><img name=b></form>"   \
    "<table><td align=left><u>j</u></table><ul>k<li>l</ul>"

static unsoup_result *mended(unsoup_converter *converter, Slice css) {
    unsoup_result *result = NULL;
    if (unsoup_mend_sheet(converter, css.at, css.length, NULL, NULL, &result) != UNSOUP_OK)
        abort();
    return result;
}

static Slice text_of(const unsoup_result *result) {
    return (Slice){result->xhtml, result->length};
}

static bool only_adds(Slice before, Slice after) {
    size_t found = 0;
    for (size_t i = 0; i < after.length && found < before.length; i++)
        found += after.at[i] == before.at[found] || after.at[i] == to_lower(before.at[found]);
    return found == before.length;
}

const char *broken_by_mending(unsoup_converter *converter, Slice css) {
    unsoup_result *once = mended(converter, css), *twice = mended(converter, text_of(once));
    const char *broken = !only_adds(css, text_of(once)) ? "mending loses part of the sheet"
                         : !slice_equals(text_of(once), text_of(twice))
                             ? "a second mending changes the sheet"
                             : NULL;
    if (broken)
        (void)fprintf(stderr, "%s\nmended again:\n%s\n", once->xhtml, twice->xhtml);
    unsoup_result_free(once);
    unsoup_result_free(twice);
    return broken;
}

typedef struct {
    Slice bytes;
    bool is_mended;
} Linked;

static void read_linked(const char *path, unsoup_file *file, void *context) {
    const Linked *linked = context;
    (void)path;
    file->bytes = malloc(linked->bytes.length + 1);
    if (!file->bytes)
        abort();
    memcpy(file->bytes, linked->bytes.at, linked->bytes.length);
    file->length = linked->bytes.length;
    file->is_mended = linked->is_mended;
}

/* NULL unless it is valid. */
static unsoup_result *converted(unsoup_converter *converter, Linked linked, Slice page) {
    unsoup_site *site = unsoup_site_new(converter, read_linked, &linked);
    unsoup_result *result = NULL;
    if (!site)
        abort();
    if (unsoup_convert_in(site, "a.html", page.at, page.length, NULL, NULL, &result) != UNSOUP_OK) {
        (void)fprintf(stderr, "%s\n", result ? result->xhtml : "");
        unsoup_result_free(result);
        result = NULL;
    }
    unsoup_site_free(site);
    return result;
}

static bool has_complete_styles(Slice page) {
    for (const char *start = NULL; (start = slice_find(page, SLICE("<style")));) {
        page = slice_between(start, slice_end(page));
        slice_split(&page, '>');
        const char *end = slice_find_folded(page, SLICE("</style"));
        if (!end || !css_is_complete(slice_between(page.at, end)))
            return false;
        page = slice_between(end, slice_end(page));
    }
    return true;
}

const char *broken_by_linking(unsoup_converter *converter, Slice bytes, unsigned way) {
    static const char *const pages[] = {
        "<link rel=stylesheet href=d/a.css>" BODY,
        "<!DOCTYPE html><link rel=stylesheet href=d/a.css>" BODY,
        "<meta charset=sjis><style>@import 'd/a.css'; nav div { top: 1 }</style>" BODY,
        "<link rel=stylesheet href='*/]]>/</style>/a.css'><script>document.write(1)</script>" BODY};
    Linked linked = {bytes, way % 2};
    unsoup_result *once = converted(converter, linked, slice_of(pages[way / 2 % COUNT_OF(pages)]));
    if (!once)
        return "the result is not valid";
    unsoup_result *sheet = mended(converter, bytes);
    linked.bytes = linked.is_mended ? text_of(sheet) : bytes;
    unsoup_result *twice = converted(converter, linked, text_of(once));
    const char *broken = !has_complete_styles(text_of(once)) ? "a style element is left open"
                         : !twice || !slice_equals(text_of(once), text_of(twice))
                             ? "a second conversion changes the result"
                             : NULL;
    if (broken)
        (void)fprintf(stderr, "%s\nconverted again:\n%s\n", once->xhtml, twice ? twice->xhtml : "");
    unsoup_result_free(sheet);
    unsoup_result_free(once);
    unsoup_result_free(twice);
    return broken;
}
