#include "program/batch/files.h"

#include "base/map.h"
#include "program/files/system.h"

#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <unistd.h>

#define STAMP_ATTRIBUTE "user.unsoup.result"

enum { BLOCK_BYTES = 64 << 10, NANOSECONDS_PER_SECOND = 1000000000 };

typedef char Stamp[64];

static bool compute_stamp(Stamp checksum, int descriptor) {
    char block[BLOCK_BYTES];
    uint64_t hashes[2] = {0}; /* The hashes of all earlier blocks, and of this block. */
    ssize_t length = 0;
    for (off_t at = 0; (length = pread(descriptor, block, sizeof block, at)) > 0; at += length) {
        hashes[1] = hash_slice((Slice){block, (size_t)length});
        hashes[0] = hash_slice((Slice){(const char *)hashes, sizeof hashes});
    }
    snprintf(checksum, sizeof(Stamp), "%016" PRIx64, hashes[0]);
    return length == 0;
}

/* A symbolic link cannot have extended attributes, so the nanoseconds of its mtime hold the
 * checksum. */
static long link_stamp(const char *link) {
    Path content;
    read_link(content, link);
    return (long)(hash_slice(slice_of(content)) % NANOSECONDS_PER_SECOND);
}

void stamp(const TempFile *temp) {
    Stamp checksum;
    struct stat status;
    if (temp->descriptor >= 0) {
        if (compute_stamp(checksum, temp->descriptor))
            set_attribute(temp->descriptor, STAMP_ATTRIBUTE, checksum);
    } else if (lstat(temp->temp_path, &status) == 0) {
        struct timespec time = {status.st_mtime - 1, link_stamp(temp->temp_path)};
        utimensat(AT_FDCWD, temp->temp_path, (struct timespec[]){time, time}, AT_SYMLINK_NOFOLLOW);
    }
}

static bool is_stamped_link(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0 && S_ISLNK(status.st_mode) &&
           status.st_mtim.tv_nsec == link_stamp(path);
}

bool has_stamp(const char *path) {
    Stamp found;
    get_attribute(path, STAMP_ATTRIBUTE, found, sizeof found);
    return *found || is_stamped_link(path);
}

bool has_valid_stamp(const char *path) {
    Stamp found;
    Stamp expected;
    get_attribute(path, STAMP_ATTRIBUTE, found, sizeof found);
    int descriptor = *found ? open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC) : -1;
    if (descriptor < 0)
        return is_stamped_link(path);
    bool is_valid = compute_stamp(expected, descriptor) && strcmp(found, expected) == 0;
    close(descriptor);
    return is_valid;
}
