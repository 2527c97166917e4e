/* Copies CSS from an external sheet into the page. Malformed CSS is left out, because an unclosed
 * bracket or string would break the rules after it. */
#include "look/css_rewrite/rewriter.h"

#include "formats/css/edit.h"
#include "formats/css/scan.h"
#include "look/site/url.h"

/* Each copied rule repeats these things, so they are limited. Real sheets stay far below. */
enum { MOST_GROUPS = 32, LONGEST_PRELUDE = 2000, LONGEST_FOLDER = 2000 };

/* This many bytes of a URL are enough to see whether it is relative. */
enum { LONGEST_SCHEME = 32 };

static bool is_relative(Slice url) {
    return url.length && !strchr("/#)\"'", *url.at) && !url_is_absolute(slice_split(&url, ')'));
}

void copy_css(Buffer *out, const AuthorSheet *sheet, Slice css) {
    Editor editor = editor_start(out->arena, css);
    Slice rest = sheet->folder.length && sheet->folder.length <= LONGEST_FOLDER ? css : SLICE("");
    for (const char *start = NULL; (start = css_next_url(&rest));) {
        Slice url = slice_trim_start(slice_between(start, slice_end(css)));
        url.length = url.length < LONGEST_SCHEME ? url.length : LONGEST_SCHEME;
        if (!slice_take(&url, SLICE("\"")))
            slice_take(&url, SLICE("'"));
        if (is_relative(url))
            buffer_add_percent_encoded(editor_insert(&editor, url.at), sheet->folder, "\"'()<>");
    }
    buffer_add(out, editor_finish(&editor));
}

void copy_declarations(Buffer *out, const AuthorRule *rule, PropertyFamilies families) {
    Slice declarations = rule->declarations;
    for (CssDeclaration it; css_next_declaration(&declarations, &it);) {
        if (it.name.length && css_families(it.name) & families && css_is_complete(it.whole)) {
            buffer_add_byte(out, ' ');
            copy_css(out, rule->sheet, it.whole);
            buffer_add_byte(out, ';');
        }
    }
}

static bool can_copy(const CssGroup *group) {
    for (; group; group = group->outer)
        if (group->depth > MOST_GROUPS || group->prelude.length > LONGEST_PRELUDE ||
            !css_is_complete(group->prelude))
            return false;
    return true;
}

/* Returns the number of braces that it opened. */
static size_t open_groups(Buffer *out, const CssGroup *group) {
    if (!group)
        return 0;
    open_groups(out, group->outer);
    buffer_format(out, "%.*s { ", SLICE_ARGS(group->prelude));
    return group->depth;
}

void copy_in_groups(Buffer *out, const AuthorRule *model, Slice rule) {
    if (!can_copy(model->sheet->group) || !can_copy(model->css->group))
        return;
    size_t start = out->length;
    size_t count = open_groups(out, model->sheet->group);
    count += open_groups(out, model->css->group);
    buffer_add(out, rule);
    while (count--)
        buffer_add_string(out, " }");
    if (!css_is_complete(slice_from(buffer_text(out), start)))
        out->length = start;
}

void copy_beside(Buffer *out, const AuthorRule *model, Slice rule, const Node *element) {
    Slice media = node_value(model->sheet->element, NAME_media);
    if (css_media_matches_screen(media) || slice_equals(media, node_value(element, NAME_media))) {
        copy_in_groups(out, model, rule);
    } else if (media.length <= LONGEST_PRELUDE && css_is_complete(media) &&
               css_find(media, "{;") == slice_end(media)) {
        buffer_format(out, "@media %.*s { ", SLICE_ARGS(media));
        copy_in_groups(out, model, rule);
        buffer_add_string(out, " }");
    }
}
