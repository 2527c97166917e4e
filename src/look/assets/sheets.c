/* Gathers the page's sheets in the order of the cascade: each after those that it imports. */
#include "look/assets/assets.h"

#include "base/bounds.h"
#include "formats/css/scan.h"
#include "look/site/address.h"

/* The sheets that are being imported, the innermost first. */
typedef struct Chain {
    const SiteFile *file;
    const struct Chain *outer;
    size_t depth;
} Chain;

static void add_sheet(Assets *assets, AuthorSheet sheet, const Chain *importers);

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
static void add_file(Assets *assets, AuthorSheet sheet, Slice address, const Chain *importers) {
    Page *page = assets->page;
    size_t depth = importers ? importers->depth + 1 : 0;
    sheet.file = depth > LIMIT_IMPORT_DEPTH
                     ? note_unread(page, sheet.element, address, "imports are nested too deeply")
                     : assets_fetch(assets, sheet.element, sheet.file, address, FILE_SHEET);
    if (sheet.file && is_importing(importers, sheet.file)) {
        page_find_saying(page, FINDING_CIRCLE_OF_IMPORTS, sheet.element,
                         slice_of(sheet.file->path));
    } else if (sheet.file) {
        sheet.css = sheet.file->sheet;
        sheet.folder = address_folder(page->arena, sheet.folder, address);
        add_sheet(assets, sheet, &(Chain){sheet.file, importers, depth});
    } else if (!assets->unread_sheet && !is_font_service(address)) {
        assets->unread_sheet = sheet.element;
        assets->unread_address = address;
    }
}

static void enter_group(Arena *arena, AuthorSheet *sheet, const char *before, Slice condition,
                        const char *after) {
    Buffer prelude = {.arena = arena};
    buffer_format(&prelude, "%s%.*s%s", before, SLICE_ARGS(condition), after);
    sheet->group = css_group(arena, buffer_text(&prelude), sheet->group);
    sheet->is_conditional = true;
}

static void add_import(Assets *assets, AuthorSheet sheet, const CssImport *import,
                       const Chain *importers) {
    Arena *arena = assets->page->arena;
    if (!css_suits_screens(import->media))
        enter_group(arena, &sheet, "@media ", import->media, "");
    if (import->supports.at)
        enter_group(arena, &sheet, "@supports (", import->supports, ")");
    if (import->layer.at)
        enter_group(arena, &sheet, "@layer ", import->layer, "");
    add_file(assets, sheet, import->address, importers);
}

static void add_sheet(Assets *assets, AuthorSheet sheet, const Chain *importers) {
    for (size_t i = 0; i < sheet.css->imports.count; i++)
        add_import(assets, sheet, &sheet.css->imports.items[i], importers);
    assets->has_layers |= sheet.css->has_layers;
    sheet.first_order = assets->rule_count;
    assets->rule_count += (uint32_t)sheet.css->rules.count;
    if (sheet.css->rules.count)
        VECTOR_PUSH(assets->page->arena, assets->sheets, sheet);
}

/* A browser would refuse the mended sheet for not having the hash of the old one. */
static void mend_integrity(Assets *assets, Node *link) {
    Page *page = assets->page;
    Name integrity = names_intern(&page->names, SLICE("integrity"));
    const SiteFile *file = assets->sheets.count && VECTOR_LAST(assets->sheets).element == link
                               ? VECTOR_LAST(assets->sheets).file
                               : NULL;
    if (file && file->is_mended && node_value(link, integrity).at &&
        mend_sheet(page->arena, assets->sheet_target, file->bytes, NULL).at != file->bytes.at &&
        page_find(page, FINDING_SHEET_INTEGRITY, link))
        node_remove_attribute(link, integrity);
}

static bool is_css(const Node *element) {
    Slice type = node_value(element, NAME_type);
    return type.length == 0 || slice_starts_folded(type, SLICE("text/css"));
}

static void add_element(Assets *assets, Node *element) {
    Page *page = assets->page;
    AuthorSheet sheet = {.element = element,
                         .folder = SLICE(""),
                         .is_conditional = !css_suits_screens(node_value(element, NAME_media))};
    if (element->name == NAME_style) {
        sheet.css = css_read_sheet(page->arena, node_text(page->arena, element));
        add_sheet(assets, sheet, NULL);
    } else if (node_value(element, NAME_href).length &&
               !slice_has_word(node_value(element, NAME_rel), SLICE("alternate"), true)) {
        add_file(assets, sheet, node_value(element, NAME_href), NULL);
        mend_integrity(assets, element);
    }
}

void gather_sheets(Assets *assets) {
    Page *page = assets->page;
    bool has_links_in_body = page_nests(page, NAME_body, NAME_link);
    Node *root = has_links_in_body ? page->document : page_part(page, NAME_head);
    for (Node *node = root; node;) {
        if ((node->name == NAME_style || node_links_to_sheet(node)) && is_css(node))
            add_element(assets, node);
        node = node->name == NAME_template ? node_after(node, root) : node_following(node, root);
    }
}
