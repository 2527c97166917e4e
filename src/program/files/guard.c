#include "program/files/guard.h"

#include "program/messages/console.h"

#include <unistd.h>

typedef struct {
    Path path; /* Resolved, if possible. Empty for standard input or output. */
    struct stat status;
    bool is_resolved, exists;
} File;

typedef struct Use {
    const char *name; /* As the user spelt it. */
    const char *path;
    const char *source; /* For a target: the file that it is made from. */
    bool is_output, is_earlier_result, has_hard_links;
    ReadReason read_reason;
} Use;

typedef struct {
    Guard *guard;
    Use use;
    const File *file;
} Visit;

/* ---- Identity ---- */

typedef struct {
    uintmax_t mark; /* Zero, so that this key differs from every path in the same map. */
    uintmax_t device, inode;
} Identity;

static Slice identity_key(Identity *identity, const struct stat *status) {
    *identity = (Identity){0, (uintmax_t)status->st_dev, (uintmax_t)status->st_ino};
    return (Slice){(const char *)identity, sizeof *identity};
}

/* Finds the file that open(path) would reach, after any missing folders are made. */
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

/* Finds the file that a rename to `path` would replace. That may be a symbolic link. */
static void locate(File *file, const char *path) {
    file->is_resolved = path_locate(file->path, path);
    if (!file->is_resolved)
        path_copy(file->path, path);
    file->exists = lstat(file->path, &file->status) == 0;
}

/* Goes up to the folder that holds the file. Returns false at the root. */
static bool climb(File *file) {
    bool has_parent = path_to_parent(file->path);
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

/* A rename over one of several hard links is harmless: the others keep the content. */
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
        guard->has_refused =
            guard->has_refused || !usage_error("out of memory: there are too many files");
}

static void refuse(Guard *guard, const char *output, const Use *other) {
    static const char *const reasons[] = {[FROM_OPERAND] = "is named",
                                          [FROM_LIST] = "is listed",
                                          [FROM_FOLDER] = "is that file, or leads to it",
                                          [FROM_OPTION] = "is read for an option"};
    if (guard->has_refused)
        return;
    guard->has_refused = true;
    if (other->is_output)
        usage_error("two outputs cannot both go to '%s'", output);
    else
        usage_error("writing '%s' would overwrite the source: %s %s%s", output, other->name,
                    reasons[other->read_reason],
                    other->read_reason != FROM_OPTION && guard->offers_in_place
                        ? "; only --in-place replaces a source, with a backup"
                        : "");
}

/* ---- Sources ---- */

/* Whether a write could reach the file: it is inside the output folder, and not inside a folder
 * that the guard protects already. */
static bool is_reachable_by_write(const Guard *guard, File file) {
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
    const Use *other = use_of_bytes(guard, file);
    bool is_unnamed = use.read_reason == FROM_FOLDER || use.read_reason == FROM_LIST;
    if (other && other->is_output) {
        if (!other->is_earlier_result || !is_unnamed)
            refuse(guard, other->name, &use);
    } else if (file->exists && is_reachable_by_write(guard, *file)) {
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

void guard_source(Guard *guard, const char *path, ReadReason read_reason) {
    Visit visit = {.guard = guard, .use = {.name = source_name(path), .read_reason = read_reason}};
    File file;
    follow(&file, path, STDIN_FILENO, protect_link, &visit);
    protect(guard, &file, visit.use);
    if (file.exists && S_ISDIR(file.status.st_mode))
        guard_source_tree(guard, path);
    /* As in "new/../site": the run might make "new", and then read files that were not checked. */
    if (read_reason == FROM_OPERAND && *guard->folder && file.exists && access(path, F_OK) != 0)
        guard->has_refused =
            guard->has_refused ||
            !usage_error("the path '%s' goes through a folder that does not exist", path);
}

void guard_source_tree(Guard *guard, const char *folder) {
    struct stat tree;
    if (stat(folder, &tree) != 0)
        return;
    guard->is_among_sources |= *guard->folder && is_within(guard->folder, &tree);
    for (size_t i = 0; i < guard->overwritten.count && !guard->has_refused; i++) {
        const Use *output = guard->overwritten.items[i];
        if (output->has_hard_links || is_within(output->path, &tree))
            guard->has_refused = !usage_error(
                "will not overwrite '%s': it may be a source, and is not an earlier report",
                output->name);
    }
}

/* ---- Outputs ---- */

void guard_output(Guard *guard, const char *path, bool is_earlier_result) {
    const char *name = is_standard_stream(path) ? "<stdout>" : path;
    File file;
    follow(&file, path, STDOUT_FILENO, NULL, NULL);
    if (file.exists && !S_ISREG(file.status.st_mode))
        return;
    const Use *other = use_of_bytes(guard, &file);
    if (other)
        refuse(guard, *file.path ? name : other->name, other);
    remember(guard, &file,
             (Use){.name = name, .is_output = true, .is_earlier_result = is_earlier_result});
}

void guard_output_folder(Guard *guard, const char *path) {
    File folder;
    follow(&folder, path, STDOUT_FILENO, NULL, NULL);
    path_copy(guard->folder, folder.path);
    if (folder.exists)
        guard->folder_status = folder.status;
    const Use *other = use_of_name(guard, &folder);
    if (other)
        refuse(guard, path, other);
    /* If a link on the way were replaced, later results would go elsewhere. */
    Visit visit = {.guard = guard, .use = {.name = path, .read_reason = FROM_OPTION}};
    follow(&folder, path, STDOUT_FILENO, protect_link, &visit);
}

/* Writing into a source folder is refused, just like replacing that folder. */
static const Use *use_of_folder_above(const Guard *guard, File file) {
    const Use *use = NULL;
    while (!use && climb(&file) && strcmp(file.path, guard->folder) != 0)
        use = use_of_name(guard, &file);
    return use;
}

void guard_target(Guard *guard, const char *target, const char *source, bool may_collide) {
    if (guard->known.count == 0 && !may_collide)
        return;
    File file;
    locate(&file, target);
    const Use *other = use_of_name(guard, &file);
    if (other && other->source && is_same_file(other->source, source))
        return;
    other = other ? other : use_of_folder_above(guard, file);
    if (other)
        refuse(guard, target, other);
    else if (may_collide)
        remember(guard, &file, (Use){.name = target, .source = source, .is_output = true});
}

bool guard_has_no_overlap(const Guard *guard) {
    return guard->known.count == 0 && !guard->is_among_sources;
}

bool guard_knows(const Guard *guard, const char *path) {
    File file;
    locate(&file, path);
    return use_of_name(guard, &file) != NULL;
}

const char *guard_output_at(const Guard *guard, const char *path) {
    File file;
    locate(&file, path);
    const Use *use = file.exists ? use_of_inode(guard, &file) : NULL;
    return use && use->is_output && !use->source ? use->name : NULL;
}
