/* Collects the page's style sheets in cascade order: each comes after those that it imports. */
#include "look/assets/assets.h"

#include "base/bounds.h"
#include "formats/css/scan.h"
#include "look/site/url.h"

/* A stack of the sheets whose @import rules are being followed. */
typedef struct ImportStack {
    const SiteFile *file;
    const struct ImportStack *outer;
    size_t depth;
} ImportStack;

static void add_sheet(Assets *assets, AuthorSheet sheet, const ImportStack *importers);

/* A sheet from a host such as fonts.googleapis.com only declares fonts, so we need not read it. */
static bool is_font_service(Slice url) {
    return url_is_absolute(url) && slice_find(url, SLICE("//fonts."));
}

void note_unknown_sheet(Assets *assets, Node *element, Slice url) {
    if (assets->unread_sheet || is_font_service(url))
        return;
    assets->unread_sheet = element;
    assets->unread_url = url;
}

static bool is_importing(const ImportStack *importers, const SiteFile *file) {
    while (importers && importers->file != file)
        importers = importers->outer;
    return importers;
}

/* `sheet` has the conditions and folder so far. Like a browser, we skip a circular @import. */
static void add_file(Assets *assets, AuthorSheet sheet, Slice url, const ImportStack *importers) {
    Page *page = assets->page;
    size_t depth = importers ? importers->depth + 1 : 0;
    sheet.file = depth > LIMIT_IMPORT_DEPTH
                     ? note_unread(page, sheet.element, url, "imports are nested too deeply")
                     : assets_fetch(assets, sheet.element, sheet.file, url, FILE_SHEET);
    if (sheet.file && is_importing(importers, sheet.file)) {
        page_report_detail(page, FINDING_CIRCLE_OF_IMPORTS, sheet.element,
                           slice_of(sheet.file->path));
    } else if (sheet.file) {
        sheet.css = sheet.file->sheet;
        sheet.folder = url_folder(page->arena, sheet.folder, url);
        add_sheet(assets, sheet, &(ImportStack){sheet.file, importers, depth});
    } else {
        note_unknown_sheet(assets, sheet.element, url);
    }
}

static void add_import(Assets *assets, AuthorSheet sheet, const CssImport *import,
                       const ImportStack *importers) {
    Arena *arena = assets->page->arena;
    if (!css_media_matches_screen(import->media))
        sheet.group = css_group(
            arena, ARENA_FORMAT(arena, "@media %.*s", SLICE_ARGS(import->media)), sheet.group);
    if (import->supports.at)
        sheet.group =
            css_group(arena, ARENA_FORMAT(arena, "@supports (%.*s)", SLICE_ARGS(import->supports)),
                      sheet.group);
    if (import->layer.at)
        sheet.group = css_group(
            arena, ARENA_FORMAT(arena, "@layer %.*s", SLICE_ARGS(import->layer)), sheet.group);
    sheet.is_conditional |= sheet.group != NULL;
    add_file(assets, sheet, import->url, importers);
}

static void add_sheet(Assets *assets, AuthorSheet sheet, const ImportStack *importers) {
    for (size_t i = 0; i < sheet.css->imports.count; i++)
        add_import(assets, sheet, &sheet.css->imports.items[i], importers);
    assets->has_layers |= sheet.css->has_layers || sheet.css->has_nested_rules;
    sheet.first_order = assets->rule_count;
    assets->rule_count += (uint32_t)sheet.css->rules.count;
    if (sheet.css->rules.count || sheet.css->unsure_rules.count)
        VECTOR_PUSH(assets->page->arena, assets->sheets, sheet);
}

/* The `integrity` hash is that of the old file, so a browser would refuse the mended one. */
static void remove_stale_integrity(Assets *assets, Node *link) {
    Page *page = assets->page;
    Name integrity = names_intern(&page->names, SLICE("integrity"));
    const SiteFile *file = assets->sheets.count && VECTOR_LAST(assets->sheets).element == link
                               ? VECTOR_LAST(assets->sheets).file
                               : NULL;
    if (file && file->is_mended && node_value(link, integrity).at &&
        mend_sheet(page->arena, assets->sheet_target, file->bytes, NULL).at != file->bytes.at &&
        page_report(page, FINDING_SHEET_INTEGRITY, link))
        node_remove_attribute(link, integrity);
}

static bool is_css(const Node *element) {
    Slice type = node_value(element, NAME_type);
    return type.length == 0 || slice_starts_folded(type, SLICE("text/css"));
}

/* The first title names the set of sheets that is active, unless its sheet is an alternate one. */
static bool is_active(Assets *assets, const Node *element) {
    Slice title = node_value(element, NAME_title);
    bool is_alternate = slice_has_word(node_value(element, NAME_rel), SLICE("alternate"), true);
    if (node_value(element, names_intern(&assets->page->names, SLICE("disabled"))).at)
        return false;
    if (!assets->sheet_title.length && !is_alternate)
        assets->sheet_title = title;
    return title.length ? slice_equals(title, assets->sheet_title) : !is_alternate;
}

static const StyleSheet *read_own_sheet(Assets *assets, Slice text) {
    const StyleSheet *css = map_get(&assets->cache->sheets, BYTES_KEY(text));
    css = css ? css : css_read_sheet(assets->page->arena, text);
    map_put(assets->page->arena, &assets->cache->sheets, BYTES_KEY(css->text), (void *)css);
    return css;
}

static void add_element(Assets *assets, Node *element) {
    Page *page = assets->page;
    AuthorSheet sheet = {.element = element,
                         .folder = SLICE(""),
                         .is_conditional =
                             !css_media_matches_screen(node_value(element, NAME_media))};
    if (!is_active(assets, element)) {
        if (script_naming(assets, SLICE("disabled")).words.at)
            note_unknown_sheet(assets, element, SLICE("a script may switch it on"));
    } else if (element->name == NAME_style) {
        sheet.css = read_own_sheet(assets, node_text(page->arena, element));
        add_sheet(assets, sheet, NULL);
    } else if (node_value(element, NAME_href).length &&
               slice_has_word(node_value(element, NAME_rel), SLICE("stylesheet"), true)) {
        add_file(assets, sheet, node_value(element, NAME_href), NULL);
        remove_stale_integrity(assets, element);
    }
}

void gather_sheets(Assets *assets) {
    Page *page = assets->page;
    bool has_links_in_body = page_can_nest(page, NAME_body, NAME_link);
    Node *root = has_links_in_body ? page->document : page_part(page, NAME_head);
    for (Node *node = root; node;) {
        if ((node->name == NAME_style || node_links_to_sheet(node)) && is_css(node))
            add_element(assets, node);
        node = node->name == NAME_template ? node_after(node, root) : node_following(node, root);
    }
}
