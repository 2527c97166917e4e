/* Text for an empty title: the first heading, or else the name of the file. */
#include "convert/fixups/fixups.h"

#include "base/utf8.h"
#include "repair/page/tree_edit.h"

enum { LONGEST_TITLE = 200 };

static void add_words(const Page *page, Buffer *title, Node *heading) {
    Buffer text = {.arena = page->arena};
    for (Node *node = heading; node && text.length < LONGEST_TITLE;) {
        buffer_add(&text, node->name == NAME_TEXT ? node->text
                          : node->name == NAME_br ? SLICE(" ")
                                                  : SLICE(""));
        node = page_is(page, node->name, SET_CODE) ? node_after(node, heading)
                                                   : node_following(node, heading);
    }
    Slice rest = utf8_prefix(buffer_text(&text), LONGEST_TITLE);
    for (Slice word; (word = slice_next_word(&rest)).length;)
        buffer_format(title, "%s%.*s", title->length ? " " : "", SLICE_ARGS(word));
}

/* A file's name may be any bytes. */
static void add_file_name(Buffer *title, const char *path) {
    const char *slash = path ? strrchr(path, '/') : NULL;
    Slice name = slice_of(slash ? slash + 1 : path && strcmp(path, "-") != 0 ? path : "");
    while (name.length) {
        uint32_t c = utf8_take(&name);
        buffer_add_code_point(title,
                              c < ' ' || c == 0xFFFE || c == 0xFFFF ? REPLACEMENT_CHARACTER : c);
    }
    buffer_add_string(title, slice_is_blank(buffer_text(title)) ? "Untitled" : "");
}

void fix_title(Page *page) {
    Node *title = node_child(page_part(page, NAME_head), NAME_title);
    if (!title || page->facts & PAGE_FRAGMENT || !slice_is_blank(node_text(page->arena, title)) ||
        !page_report(page, FINDING_EMPTY_TITLE, title))
        return;
    Buffer text = {.arena = page->arena};
    Node *body = page_part(page, NAME_body);
    for (Node *node = body; node && text.length == 0;) {
        bool is_heading = page_is(page, node->source_name, SET_HEADING);
        if (is_heading)
            add_words(page, &text, node);
        node = is_heading ? node_after(node, body) : node_following(node, body);
    }
    if (text.length == 0)
        add_file_name(&text, page->path);
    tree_edit_set_text(page, title, buffer_text(&text));
}
