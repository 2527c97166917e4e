/* Gathers the page's scripts. */
#include "author/author.h"

#include "css/scan.h"

static bool is_program(const Node *script) {
    Slice type =
        slice_trim(node_value(script, NAME_type).at ? node_value(script, NAME_type) : SLICE(""));
    return type.length == 0 || slice_find_folded(type, SLICE("script")) ||
           css_is_one_of(type, "module text/babel");
}

static void add_script(Author *author, Node *element) {
    Page *page = author->page;
    Slice address = node_value(element, NAME_src);
    if (!address.at) {
        script_search(page->arena, &author->own_uses, node_text(page->arena, element));
        return;
    }
    const SiteFile *file = author_fetch(author, element, NULL, address, FILE_SCRIPT);
    if (file)
        VECTOR_PUSH(page->arena, author->scripts, (AuthorScript){file->path, &file->uses});
    else if (!author->unread_script)
        author->unread_script = element;
}

void gather_scripts(Author *author) {
    Page *page = author->page;
    VECTOR_PUSH(page->arena, author->scripts, (AuthorScript){NULL, &author->own_uses});
    for (size_t i = 0; i < page->raw_elements.count; i++)
        if (page->raw_elements.items[i]->name == NAME_script &&
            is_program(page->raw_elements.items[i]))
            add_script(author, page->raw_elements.items[i]);
    if (script_using(author, USE_DOCUMENT_NAME, SLICE("write")).words.at ||
        script_using(author, USE_DOCUMENT_NAME, SLICE("writeln")).words.at)
        page->facts |= PAGE_WRITING;
}

Citation script_using(const Author *author, UseKind kind, Slice name) {
    for (size_t i = 0; i < author->scripts.count; i++) {
        const AuthorScript *script = &author->scripts.items[i];
        const Slice *words = script_use(script->uses, kind, name);
        if (words)
            return (Citation){script->file, script->uses->text, *words};
    }
    return (Citation){0};
}
