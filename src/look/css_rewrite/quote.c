/* CSS from an outside sheet, as it must read in the page. What is malformed there, and would reach
 * into what follows it here, is left out. */
#include "look/css_rewrite/follower.h"

#include "formats/css/edit.h"
#include "formats/css/scan.h"
#include "look/site/address.h"

/* Real ones are far below these, which bound what each copied rule repeats. */
enum { MOST_GROUPS = 32, LONGEST_PRELUDE = 2000, LONGEST_FOLDER = 2000 };

/* The start of an address shows whether it is relative. */
enum { LONGEST_SCHEME = 32 };

static bool is_relative(Slice address) {
    return address.length && !strchr("/#)\"'", *address.at) &&
           !address_is_absolute(slice_split(&address, ')'));
}

void quote_css(Buffer *out, const AuthorSheet *sheet, Slice css) {
    Editor editor = editor_start(out->arena, css);
    Slice rest = sheet->folder.length && sheet->folder.length <= LONGEST_FOLDER ? css : SLICE("");
    for (const char *url = NULL; (url = css_next_url(&rest));) {
        Slice address = slice_trim_start(slice_between(url, slice_end(css)));
        address.length = address.length < LONGEST_SCHEME ? address.length : LONGEST_SCHEME;
        if (!slice_take(&address, SLICE("\"")))
            slice_take(&address, SLICE("'"));
        if (is_relative(address))
            buffer_add_percent_encoded(editor_insert(&editor, address.at), sheet->folder,
                                       "\"'()<>");
    }
    buffer_add(out, editor_finish(&editor));
}

void quote_declarations(Buffer *out, const AuthorRule *rule, Families families) {
    Slice declarations = rule->declarations;
    for (CssDeclaration it; css_next_declaration(&declarations, &it);) {
        if (it.name.length && css_families(it.name) & families && css_is_complete(it.whole)) {
            buffer_add_byte(out, ' ');
            quote_css(out, rule->sheet, it.whole);
            buffer_add_byte(out, ';');
        }
    }
}

static bool can_quote(const CssGroup *group) {
    for (; group; group = group->outer)
        if (group->depth > MOST_GROUPS || group->prelude.length > LONGEST_PRELUDE ||
            !css_is_complete(group->prelude))
            return false;
    return true;
}

/* Returns how many it has opened. */
static size_t open_groups(Buffer *out, const CssGroup *group) {
    if (!group)
        return 0;
    open_groups(out, group->outer);
    buffer_format(out, "%.*s { ", SLICE_ARGS(group->prelude));
    return group->depth;
}

void quote_in_groups(Buffer *out, const AuthorRule *model, Slice rule) {
    if (!can_quote(model->sheet->group) || !can_quote(model->css->group))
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

void quote_beside(Buffer *out, const AuthorRule *model, Slice rule, const Node *element) {
    Slice media = node_value(model->sheet->element, NAME_media);
    if (css_suits_screens(media) || slice_equals(media, node_value(element, NAME_media))) {
        quote_in_groups(out, model, rule);
    } else if (media.length <= LONGEST_PRELUDE && css_is_complete(media) &&
               css_find(media, "{;") == slice_end(media)) {
        buffer_format(out, "@media %.*s { ", SLICE_ARGS(media));
        quote_in_groups(out, model, rule);
        buffer_add_string(out, " }");
    }
}
