#include "program/files/guard.h"

#include "program/messages/console.h"

#include <unistd.h>

typedef struct {
    Path path; /* Resolved, if that can be done. A stream has none. */
    struct stat status;
    bool is_resolved, exists;
} File;

typedef struct Use {
    const char *name; /* As the user spelt it. */
    const char *path;
    const char *source; /* Of a target. */
    bool is_output, is_earlier_result, has_hard_links;
    Reading reading;
} Use;

typedef struct {
    Guard *guard;
    Use use;
    const File *file;
} Visit;

/* ---- Identity ---- */

typedef struct {
    uintmax_t mark; /* Zero, with which no path starts. */
    uintmax_t device, inode;
} Identity;

static Slice identity_key(Identity *identity, const struct stat *status) {
    *identity = (Identity){0, (uintmax_t)status->st_dev, (uintmax_t)status->st_ino};
    return (Slice){(const char *)identity, sizeof *identity};
}

/* What opening `path` would reach, once the folders on the way are made. */
static void follow(File *file, const char *path, int stream, LinkListener listener, void *context) {
    if (is_standard_stream(path)) {
        *file = (File){0};
        file->exists = fstat(stream, &file->status) == 0;
        return;
    }
    file->is_resolved = path_resolve(file->path, path, listener, context);
    if (!file->is_resolved)
        path_copy(file->path, path);
    file->exists = stat(path, &file->status) == 0 || stat(file->path, &file->status) == 0;
}

/* What a rename to `path` would replace. */
static void locate(File *file, const char *path) {
    file->is_resolved = path_locate(file->path, path);
    if (!file->is_resolved)
        path_copy(file->path, path);
    file->exists = lstat(file->path, &file->status) == 0;
}

/* Goes up to the folder that holds the file. Returns false at the root. */
static bool climb(File *file) {
    bool has_parent = path_climb(file->path);
    file->exists = has_parent && stat(file->path, &file->status) == 0;
    return has_parent;
}

static bool is_within(const char *path, const struct stat *folder) {
    File file;
    path_copy(file.path, path);
    file.exists = stat(path, &file.status) == 0;
    while (!file.exists || !is_same_inode(&file.status, folder))
        if (!climb(&file))
            return false;
    return true;
}

static const Use *use_of_inode(const Guard *guard, const File *file) {
    Identity identity;
    return file->exists ? map_get(&guard->known, identity_key(&identity, &file->status)) : NULL;
}

/* A rename takes only one name of a file that has several, and leaves its bytes to the others. */
static const Use *use_of_name(const Guard *guard, const File *file) {
    const Use *use = map_get(&guard->known, slice_of(file->path));
    if (use || !file->exists || (!S_ISDIR(file->status.st_mode) && file->status.st_nlink > 1))
        return use;
    return use_of_inode(guard, file);
}

static const Use *use_of_bytes(const Guard *guard, const File *file) {
    const Use *use = use_of_inode(guard, file);
    return use ? use : use_of_name(guard, file);
}

/* ---- Remembering and refusing ---- */

static void add_use(void *context) {
    const Visit *visit = context;
    Guard *guard = visit->guard;
    Arena *arena = &guard->arena;
    const File *file = visit->file;
    Use *use = ARENA_NEW(arena, Use);
    *use = visit->use;
    use->has_hard_links = file->exists && file->status.st_nlink > 1;
    use->name = arena_copy_string(arena, use->name);
    use->path = arena_copy_string(arena, file->path);
    use->source = arena_copy_string(arena, use->source);
    if (*use->path)
        map_put(arena, &guard->known, slice_of(use->path), use);
    if (file->exists)
        map_put(arena, &guard->known, identity_key(ARENA_NEW(arena, Identity), &file->status), use);
    if (file->exists && use->is_output && !use->is_earlier_result && !use->source)
        VECTOR_PUSH(arena, guard->overwritten, use);
}

static void remember(Guard *guard, const File *file, Use use) {
    if (arena_try(&guard->arena, add_use, &(Visit){guard, use, file}) != UNSOUP_OK)
        guard->has_refused = guard->has_refused || !usage_error("too many files for the memory");
}

static void refuse(Guard *guard, const char *output, const Use *rival) {
    static const char *const reasons[] = {[READ_NAMED] = "is named",
                                          [READ_LISTED] = "is listed",
                                          [READ_FOUND] = "is that file, or leads to it",
                                          [READ_AS_OPTION] = "is read for an option"};
    if (guard->has_refused)
        return;
    guard->has_refused = true;
    if (rival->is_output)
        usage_error("two outputs cannot both go to '%s'", output);
    else
        usage_error("writing '%s' would overwrite the source: %s %s%s", output, rival->name,
                    reasons[rival->reading],
                    rival->reading != READ_AS_OPTION && guard->offers_in_place
                        ? "; only --in-place replaces a source, with a backup"
                        : "");
}

/* ---- Sources ---- */

static bool holds_output_folder(const Guard *guard, const File *folder) {
    return *guard->folder && is_within(guard->folder, &folder->status);
}

/* Whether it is in the output folder, and not in a source folder that stands for it. */
static bool is_exposed(const Guard *guard, File file) {
    if (!S_ISDIR(guard->folder_status.st_mode))
        return false;
    if (!file.is_resolved)
        return true;
    while (climb(&file) && !use_of_inode(guard, &file))
        if (file.exists && is_same_inode(&file.status, &guard->folder_status))
            return true;
    return false;
}

static void protect(Guard *guard, const File *file, Use use) {
    const Use *rival = use_of_bytes(guard, file);
    bool is_incidental = use.reading == READ_FOUND || use.reading == READ_LISTED;
    if (rival && rival->is_output) {
        if (!rival->is_earlier_result || !is_incidental)
            refuse(guard, rival->name, &use);
    } else if (file->exists && is_exposed(guard, *file)) {
        guard->is_among_sources = true;
        remember(guard, file, use);
    }
}

static void protect_link(const char *link, void *context) {
    const Visit *visit = context;
    File file;
    locate(&file, link);
    protect(visit->guard, &file, visit->use);
}

void guard_source(Guard *guard, const char *path, Reading reading) {
    Visit visit = {.guard = guard, .use = {.name = source_name(path), .reading = reading}};
    File file;
    follow(&file, path, STDIN_FILENO, protect_link, &visit);
    protect(guard, &file, visit.use);
    if (file.exists && S_ISDIR(file.status.st_mode))
        guard_source_tree(guard, path);
    /* The run might make the missing folder, and then read what nobody has looked at. */
    if (reading == READ_NAMED && *guard->folder && file.exists && access(path, F_OK) != 0)
        guard->has_refused =
            guard->has_refused || !usage_error("'%s' leads through a missing folder", path);
}

void guard_source_tree(Guard *guard, const char *folder) {
    File tree;
    if (stat(folder, &tree.status) != 0)
        return;
    guard->is_among_sources = guard->is_among_sources || holds_output_folder(guard, &tree);
    for (size_t i = 0; i < guard->overwritten.count && !guard->has_refused; i++) {
        const Use *output = guard->overwritten.items[i];
        if (output->has_hard_links || is_within(output->path, &tree.status))
            guard->has_refused =
                !usage_error("'%s' may be a source, and is not an earlier report", output->name);
    }
}

/* ---- Outputs ---- */

void guard_output(Guard *guard, const char *path, bool is_earlier_result) {
    const char *name = is_standard_stream(path) ? "<stdout>" : path;
    File file;
    follow(&file, path, STDOUT_FILENO, NULL, NULL);
    if (file.exists && !S_ISREG(file.status.st_mode))
        return;
    const Use *rival = use_of_bytes(guard, &file);
    if (rival)
        refuse(guard, *file.path ? name : rival->name, rival);
    remember(guard, &file,
             (Use){.name = name, .is_output = true, .is_earlier_result = is_earlier_result});
}

void guard_output_folder(Guard *guard, const char *path) {
    File folder;
    follow(&folder, path, STDOUT_FILENO, NULL, NULL);
    path_copy(guard->folder, folder.path);
    if (folder.exists)
        guard->folder_status = folder.status;
    const Use *rival = use_of_name(guard, &folder);
    if (rival)
        refuse(guard, path, rival);
    /* If a link on the way were replaced, later results would go elsewhere. */
    Visit visit = {.guard = guard, .use = {.name = path, .reading = READ_AS_OPTION}};
    follow(&folder, path, STDOUT_FILENO, protect_link, &visit);
}

/* A write inside a source folder is as bad as a write over it. */
static const Use *use_of_folder_above(const Guard *guard, File file) {
    const Use *use = NULL;
    while (!use && climb(&file) && strcmp(file.path, guard->folder) != 0)
        use = use_of_name(guard, &file);
    return use;
}

void guard_target(Guard *guard, const char *target, const char *source, bool is_contested) {
    if (guard->known.count == 0 && !is_contested)
        return;
    File file;
    locate(&file, target);
    const Use *rival = use_of_name(guard, &file);
    if (rival && rival->source && is_same_file(rival->source, source))
        return;
    rival = rival ? rival : use_of_folder_above(guard, file);
    if (rival)
        refuse(guard, target, rival);
    else if (is_contested)
        remember(guard, &file, (Use){.name = target, .source = source, .is_output = true});
}

bool guard_is_at_ease(const Guard *guard) {
    return guard->known.count == 0 && !guard->is_among_sources;
}

bool guard_knows(const Guard *guard, const char *path) {
    File file;
    locate(&file, path);
    return use_of_name(guard, &file) != NULL;
}

const char *guard_output_at(const Guard *guard, const char *path) {
    if (guard->known.count == 0)
        return NULL;
    File file;
    locate(&file, path);
    const Use *use = file.exists ? use_of_inode(guard, &file) : NULL;
    return use && use->is_output && !use->source ? use->name : NULL;
}

void guard_free(Guard *guard) {
    arena_free(&guard->arena);
}
