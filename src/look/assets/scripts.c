/* Gathers the page's scripts. */
#include "look/assets/assets.h"

#include "formats/css/scan.h"

static bool is_javascript(const Node *script) {
    Slice type = slice_trim(node_value(script, NAME_type));
    return type.length == 0 || slice_find_folded(type, SLICE("script")) ||
           css_is_one_of(type, "module text/babel");
}

static const ScriptUses *search_script(Assets *assets, Node *element) {
    Page *page = assets->page;
    Slice url = node_value(element, NAME_src);
    if (!url.at) {
        script_search(page->arena, &assets->own_uses, node_text(page->arena, element));
        return &assets->own_uses;
    }
    const SiteFile *file = assets_fetch(assets, element, NULL, url, FILE_SCRIPT);
    if (!file)
        return NULL;
    VECTOR_PUSH(page->arena, assets->scripts, (AuthorScript){file->path, &file->uses});
    return &file->uses;
}

static bool writes(const ScriptUses *uses) {
    return script_use(uses, USE_DOCUMENT_NAME, SLICE("write")) ||
           script_use(uses, USE_DOCUMENT_NAME, SLICE("writeln"));
}

static void add_script(Assets *assets, Node *element) {
    const ScriptUses *uses = search_script(assets, element);
    if (!uses && !assets->unread_script)
        assets->unread_script = element;
    if (!uses || !writes(uses))
        return;
    assets->page->facts |= PAGE_WRITING;
    if (!assets->link_writer && script_use(uses, USE_WRITTEN_TAG, SLICE("link")))
        assets->link_writer = element;
}

void gather_scripts(Assets *assets) {
    Page *page = assets->page;
    VECTOR_PUSH(page->arena, assets->scripts, (AuthorScript){NULL, &assets->own_uses});
    for (size_t i = 0; i < page->raw_elements.count; i++)
        if (page->raw_elements.items[i]->name == NAME_script &&
            is_javascript(page->raw_elements.items[i]))
            add_script(assets, page->raw_elements.items[i]);
}

Citation script_using(const Assets *assets, UseKind kind, Slice name) {
    for (size_t i = 0; i < assets->scripts.count; i++) {
        const AuthorScript *script = &assets->scripts.items[i];
        const Slice *words = script_use(script->uses, kind, name);
        if (words)
            return (Citation){script->file, script->uses->text, *words};
    }
    return (Citation){0};
}
