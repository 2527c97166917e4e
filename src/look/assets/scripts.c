/* Gathers the words of the page's scripts: its own, those it links to, and their imports. */
#include "look/assets/assets.h"

#include "formats/css/scan.h"
#include "look/site/url.h"

static bool is_javascript(const Node *script) {
    Slice type = slice_trim(node_value(script, NAME_type));
    return type.length == 0 || slice_find_folded(type, SLICE("script")) ||
           css_is_one_of(type, "module text/babel");
}

static void add_file(Assets *assets, Node *element, const SiteFile *from, Slice url);

/* Follows import "./a.js", import("./a.js") and ... from "./a.js". */
static void add_imports(Assets *assets, Node *element, const SiteFile *file, Slice code) {
    for (Slice word; (word = next_script_word(&code)).length;) {
        if (!slice_is(word, "import") && !slice_is(word, "from"))
            continue;
        Slice rest = slice_trim_start(code);
        slice_take(&rest, SLICE("("));
        if (!slice_take(&rest, SLICE("\"")) && !slice_take(&rest, SLICE("'")))
            continue;
        Slice url = slice_split(&rest, rest.at[-1]);
        code = rest;
        if (slice_starts(url, SLICE(".")) || slice_starts(url, SLICE("/")) || url_is_absolute(url))
            add_file(assets, element, file, url);
    }
}

static void add_code(Assets *assets, Node *element, const SiteFile *file, Slice code) {
    const WordIndex *words = file ? &file->words : &assets->cache->words;
    if (!file)
        word_index_add(assets->page->arena, &assets->cache->words, code);
    if (word_index_find(words, SLICE("import")).at && slice_find(code, SLICE("import")))
        add_imports(assets, element, file, code);
    if (!word_index_find(words, SLICE("document.write")).at &&
        !word_index_find(words, SLICE("document.writeln")).at)
        return;
    assets->page->facts |= PAGE_WRITING;
    if (!assets->link_writer && word_index_find(words, SLICE("<link")).at)
        assets->link_writer = element;
}

static void keep_first(Node **first, Node *element) {
    *first = *first ? *first : element;
}

static void add_file(Assets *assets, Node *element, const SiteFile *from, Slice url) {
    const SiteFile *file = assets_fetch(assets, element, from, url, FILE_SCRIPT);
    if (!file) {
        keep_first(&assets->unread_script, element);
        keep_first(&assets->unread_own_script, url_is_absolute(url) ? NULL : element);
        return;
    }
    for (size_t i = 0; i < assets->scripts.count; i++)
        if (assets->scripts.items[i] == file)
            return;
    if (file->is_library) {
        keep_first(&assets->library, element);
        return;
    }
    VECTOR_PUSH(assets->page->arena, assets->scripts, file);
    add_code(assets, element, file, file->text);
}

/* Event handlers, and URLs such as javascript:go(). */
static void add_attributes(Assets *assets, const Node *element) {
    Page *page = assets->page;
    for (const Attribute *it = element->attributes; it; it = it->next) {
        bool is_url = it->name == NAME_href || it->name == NAME_action;
        if (page_is_handler(page, it->name) ||
            (is_url && slice_starts_folded(slice_trim_start(it->value), SLICE("javascript:")))) {
            word_index_add(page->arena, &assets->cache->words, it->value);
            page->facts |= PAGE_SCRIPTED;
        }
    }
}

static Citation find_for_rule(const void *assets, Slice pattern) {
    return script_matching(assets, pattern);
}

void gather_scripts(Assets *assets) {
    Page *page = assets->page;
    assets->cache->words.pieces = 0;
    page->script_search = (ScriptSearch){.find = find_for_rule, .context = assets};
    for (Node *node = page->document; node; node = node_following(node, page->document)) {
        if (!node_is_element(node))
            continue;
        add_attributes(assets, node);
        if (node->name != NAME_script || !is_javascript(node))
            continue;
        if (node_value(node, NAME_src).at)
            add_file(assets, node, NULL, node_value(node, NAME_src));
        else
            add_code(assets, node, NULL, node_text(page->arena, node));
    }
}

Citation script_matching(const Assets *assets, Slice pattern) {
    Citation citation = {.words = word_index_find(&assets->cache->words, pattern)};
    for (size_t i = 0; !citation.words.at && i < assets->scripts.count; i++) {
        const SiteFile *file = assets->scripts.items[i];
        citation = (Citation){file->path, file->text, word_index_find(&file->words, pattern)};
    }
    return citation;
}

Citation script_naming(const Assets *assets, Slice name) {
    Slice word = next_script_word(&name);
    Citation citation = script_matching(assets, word);
    if (!citation.words.at && slice_take(&word, SLICE("data-")))
        return script_matching(assets, word);
    return citation;
}
