/* The names that a link can lead to: the files of a folder, and the anchors of a page. */
#include "convert/lint/lint.h"

#include "base/bounds.h"

typedef struct {
    const Linter *linter;
    Slice path;
    bool is_folder;
    Arena scratch;
    Slice names; /* Each ends in a NUL. `at` is NULL if they cannot be read. */
    NameIndex *index;
} Lookup;

static NameIndex *index_of(Arena *arena, Slice names) {
    NameIndex *index = ARENA_NEW(arena, NameIndex);
    index->is_known = names.at != NULL;
    while (names.length) {
        Slice name = arena_copy(arena, slice_split(&names, '\0'));
        Slice folded = lower_case_copy(arena, name);
        const char *twin = map_get(&index->folded, folded);
        map_put(arena, &index->exact, name, (void *)name.at);
        if (!twin || strcmp(name.at, twin) > 0) /* The order of a folder's names must not matter. */
            map_put(arena, &index->folded, folded, (void *)name.at);
    }
    return index;
}

static Slice anchors_in(Arena *arena, const Node *document) {
    Buffer names = {.arena = arena};
    for (const Node *node = document; node; node = node_following(node, document))
        for (const Attribute *each = node_is_element(node) ? node->attributes : NULL; each;
             each = each->next)
            if (each->name == NAME_id || (each->name == NAME_name && node->name == NAME_a)) {
                buffer_add(&names, each->value);
                buffer_add_byte(&names, '\0');
            }
    return buffer_text(&names);
}

const NameIndex *lint_own_anchors(const Linter *linter) {
    return index_of(linter->page->arena, anchors_in(linter->page->arena, linter->page->document));
}

static void read_names(void *context) {
    Lookup *lookup = context;
    const Linter *linter = lookup->linter;
    Arena *arena = &lookup->scratch;
    Buffer content = {.arena = arena};
    if (!linter->site->read(linter->site, lookup->path.at, lookup->is_folder, &content))
        return;
    if (lookup->is_folder) {
        lookup->names = buffer_text(&content);
        return;
    }
    Page other = {arena, linter->page->book, linter->page->grammar, .journal.arena = arena};
    names_extend(&other.names, arena, linter->page->names.shared);
    other.source = decode(arena, buffer_text(&content), linter->encoding, &other.journal);
    other.work_left = LIMIT_WORK_BASE + LIMIT_WORK_PER_BYTE * other.source.text.length;
    lookup->names = anchors_in(arena, read_soup(&other, other.source.text, NULL));
}

static void store(void *context) {
    Lookup *lookup = context;
    LinkCache *cache = lookup->linter->site->cache;
    lookup->index = index_of(&cache->arena, lookup->names);
    map_put(&cache->arena, &cache->by_path, arena_copy(&cache->arena, lookup->path), lookup->index);
}

/* No lock is held while a page is read. Two threads may read the same one, with the same result. */
const NameIndex *lint_names_at(const Linter *linter, Slice path) {
    LinkCache *cache = linter->site->cache;
    Lookup lookup = {
        linter, ARENA_FORMAT(linter->page->arena, "%s%.*s", linter->site->root, SLICE_ARGS(path)),
        .is_folder = path.length == 0 || slice_end(path)[-1] == '/'};
    pthread_mutex_lock(&cache->lock);
    const NameIndex *known = map_get(&cache->by_path, lookup.path);
    pthread_mutex_unlock(&cache->lock);
    if (known)
        return known;
    bool has_memory = arena_try(&lookup.scratch, read_names, &lookup) != UNSOUP_NO_MEMORY;
    pthread_mutex_lock(&cache->lock);
    has_memory = has_memory && arena_try(&cache->arena, store, &lookup) == UNSOUP_OK;
    pthread_mutex_unlock(&cache->lock);
    arena_free(&lookup.scratch);
    if (!has_memory)
        arena_out_of_memory(linter->page->arena);
    return lookup.index;
}
