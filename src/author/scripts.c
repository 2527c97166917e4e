/* Gathers the page's scripts. */
#include "author/author.h"

#include "css/scan.h"

static bool is_program(const Node *script) {
    Slice type = slice_trim(node_value(script, NAME_type));
    return type.length == 0 || slice_find_folded(type, SLICE("script")) ||
           css_is_one_of(type, "module text/babel");
}

static const ScriptUses *search_script(Author *author, Node *element) {
    Page *page = author->page;
    Slice address = node_value(element, NAME_src);
    if (!address.at) {
        script_search(page->arena, &author->own_uses, node_text(page->arena, element));
        return &author->own_uses;
    }
    const SiteFile *file = author_fetch(author, element, NULL, address, FILE_SCRIPT);
    if (!file)
        return NULL;
    VECTOR_PUSH(page->arena, author->scripts, (AuthorScript){file->path, &file->uses});
    return &file->uses;
}

static bool writes(const ScriptUses *uses) {
    return script_use(uses, USE_DOCUMENT_NAME, SLICE("write")) ||
           script_use(uses, USE_DOCUMENT_NAME, SLICE("writeln"));
}

static void add_script(Author *author, Node *element) {
    const ScriptUses *uses = search_script(author, element);
    if (!uses && !author->unread_script)
        author->unread_script = element;
    if (!uses || !writes(uses))
        return;
    author->page->facts |= PAGE_WRITING;
    if (!author->link_writer && script_use(uses, USE_WRITTEN_TAG, SLICE("link")))
        author->link_writer = element;
}

void gather_scripts(Author *author) {
    Page *page = author->page;
    VECTOR_PUSH(page->arena, author->scripts, (AuthorScript){NULL, &author->own_uses});
    for (size_t i = 0; i < page->raw_elements.count; i++)
        if (page->raw_elements.items[i]->name == NAME_script &&
            is_program(page->raw_elements.items[i]))
            add_script(author, page->raw_elements.items[i]);
}

void notice_written_sheet(Author *author) {
    if (author->link_writer && !author->unread_sheet) {
        author->unread_sheet = author->link_writer;
        author->unread_address = SLICE("a script writes its link");
    }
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
