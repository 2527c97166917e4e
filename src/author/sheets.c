/* Gathers the page's sheets in the order of the cascade: each after those that it imports. */
#include "author/author.h"

#include "base/bounds.h"
#include "css/scan.h"
#include "site/address.h"

/* The sheets that are being imported, the innermost first. */
typedef struct Chain {
    const SiteFile *file;
    const struct Chain *outer;
    size_t depth;
} Chain;

static void add_sheet(Author *author, AuthorSheet sheet, const Chain *importers);

/* Such a service's sheets declare fonts, and select nothing. */
static bool is_font_service(Slice address) {
    return address_is_absolute(address) && slice_find(address, SLICE("//fonts."));
}

static bool is_importing(const Chain *importers, const SiteFile *file) {
    while (importers && importers->file != file)
        importers = importers->outer;
    return importers;
}

/* `sheet` is as the link or import has made it. A browser passes over a circle too. */
static void add_file(Author *author, AuthorSheet sheet, Slice address, const Chain *importers) {
    Page *page = author->page;
    size_t depth = importers ? importers->depth + 1 : 0;
    sheet.file = depth > LIMIT_IMPORT_DEPTH
                     ? note_unread(page, sheet.element, address, "imports are nested too deeply")
                     : author_fetch(author, sheet.element, sheet.file, address, FILE_SHEET);
    if (sheet.file && is_importing(importers, sheet.file)) {
        page_find_saying(page, FINDING_CIRCLE_OF_IMPORTS, sheet.element,
                         slice_of(sheet.file->path));
    } else if (sheet.file) {
        sheet.css = sheet.file->sheet;
        sheet.folder = address_folder(page->arena, sheet.folder, address);
        add_sheet(author, sheet, &(Chain){sheet.file, importers, depth});
    } else if (!author->unread_sheet && !is_font_service(address)) {
        author->unread_sheet = sheet.element;
        author->unread_address = address;
    }
}

static void enter_group(Arena *arena, AuthorSheet *sheet, const char *before, Slice condition,
                        const char *after) {
    Buffer prelude = {.arena = arena};
    buffer_format(&prelude, "%s%.*s%s", before, SLICE_ARGS(condition), after);
    sheet->group = css_group(arena, buffer_text(&prelude), sheet->group);
    sheet->is_conditional = true;
}

static void add_import(Author *author, AuthorSheet sheet, const CssImport *import,
                       const Chain *importers) {
    Arena *arena = author->page->arena;
    if (!css_suits_screens(import->media))
        enter_group(arena, &sheet, "@media ", import->media, "");
    if (import->supports.at)
        enter_group(arena, &sheet, "@supports (", import->supports, ")");
    if (import->layer.at)
        enter_group(arena, &sheet, "@layer ", import->layer, "");
    add_file(author, sheet, import->address, importers);
}

static void add_sheet(Author *author, AuthorSheet sheet, const Chain *importers) {
    for (size_t i = 0; i < sheet.css->imports.count; i++)
        add_import(author, sheet, &sheet.css->imports.items[i], importers);
    author->has_layers |= sheet.css->has_layers;
    sheet.first_order = author->rule_count;
    author->rule_count += (uint32_t)sheet.css->rules.count;
    if (sheet.css->rules.count)
        VECTOR_PUSH(author->page->arena, author->sheets, sheet);
}

/* A browser would refuse the mended sheet for not having the hash of the old one. */
static void mend_integrity(Author *author, Node *link) {
    Page *page = author->page;
    Name integrity = names_intern(&page->names, SLICE("integrity"));
    const SiteFile *file = author->sheets.count && VECTOR_LAST(author->sheets).element == link
                               ? VECTOR_LAST(author->sheets).file
                               : NULL;
    if (file && file->is_mended && node_value(link, integrity).at &&
        mend_sheet(page->arena, author->sheet_target, file->bytes, NULL).at != file->bytes.at &&
        page_find(page, FINDING_SHEET_INTEGRITY, link))
        node_remove_attribute(link, integrity);
}

static bool is_css(const Node *element) {
    Slice type = node_value(element, NAME_type);
    return type.length == 0 || slice_starts_folded(type, SLICE("text/css"));
}

static void add_element(Author *author, Node *element) {
    Page *page = author->page;
    AuthorSheet sheet = {.element = element,
                         .folder = SLICE(""),
                         .is_conditional = !css_suits_screens(node_value(element, NAME_media))};
    if (element->name == NAME_style) {
        sheet.css = css_read_sheet(page->arena, node_text(page->arena, element));
        add_sheet(author, sheet, NULL);
    } else if (node_value(element, NAME_href).length &&
               !slice_has_word(node_value(element, NAME_rel), SLICE("alternate"), true)) {
        add_file(author, sheet, node_value(element, NAME_href), NULL);
        mend_integrity(author, element);
    }
}

void gather_sheets(Author *author) {
    Page *page = author->page;
    bool has_links_in_body = page_nests(page, NAME_body, NAME_link);
    Node *root = has_links_in_body ? page->document : page_part(page, NAME_head);
    for (Node *node = root; node;) {
        if ((node->name == NAME_style || node_links_to_sheet(node)) && is_css(node))
            add_element(author, node);
        node = node->name == NAME_template ? node_after(node, root) : node_following(node, root);
    }
}
