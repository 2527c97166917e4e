#include "program/files/system.h"

#include "base/slice.h"

#include <errno.h>

#if defined(__linux__) || defined(__APPLE__)
#include <sys/xattr.h>
#endif

#ifdef __APPLE__
#include <copyfile.h>
#include <fcntl.h>
#include <unistd.h>
#endif

#if defined(__linux__)

#define ACCESS_LIST "system.posix_acl_access"

enum { MOST_ATTRIBUTE_BYTES = 64 << 10 }; /* The kernel's limit, for a value and for all names. */

void get_attribute(const char *path, const char *name, char *value, size_t size) {
    ssize_t length = lgetxattr(path, name, value, size - 1);
    value[length < 0 ? 0 : length] = '\0';
}

bool set_attribute(int descriptor, const char *name, const char *value) {
    return fsetxattr(descriptor, name, value, strlen(value), 0) == 0;
}

static bool is_absence(int error) {
    return error == ENODATA || error == ENOTSUP;
}

static bool copy_attribute(const char *from, int to, const char *name) {
    char value[MOST_ATTRIBUTE_BYTES];
    ssize_t length = getxattr(from, name, value, sizeof value);
    return length >= 0 && fsetxattr(to, name, value, (size_t)length, 0) == 0;
}

bool copy_attributes(const char *from, int to) {
    char names[MOST_ATTRIBUTE_BYTES];
    ssize_t length = listxattr(from, names, sizeof names);
    for (ssize_t at = 0; at < length; at += (ssize_t)strlen(names + at) + 1) {
        const char *name = names + at;
        /* Linux capabilities (extra rights of a program) were given to the old content, so we do
         * not copy them. A failed copy is an error only for a "user." attribute. */
        bool is_wanted = strcmp(name, ACCESS_LIST) != 0 && strcmp(name, "security.capability") != 0;
        if (is_wanted && !copy_attribute(from, to, name) &&
            slice_starts(slice_of(name), SLICE("user.")))
            return false;
    }
    return length >= 0 || is_absence(errno);
}

bool copy_access_list(const char *from, int to, bool is_exact) {
    if (getxattr(from, ACCESS_LIST, NULL, 0) >= 0)
        return copy_attribute(from, to, ACCESS_LIST);
    return is_absence(errno) &&
           (!is_exact || fremovexattr(to, ACCESS_LIST) == 0 || is_absence(errno));
}

#elif defined(__APPLE__)

void get_attribute(const char *path, const char *name, char *value, size_t size) {
    ssize_t length = getxattr(path, name, value, size - 1, 0, XATTR_NOFOLLOW);
    value[length < 0 ? 0 : length] = '\0';
}

bool set_attribute(int descriptor, const char *name, const char *value) {
    return fsetxattr(descriptor, name, value, strlen(value), 0, 0) == 0;
}

static bool copy_part(const char *from, int to, copyfile_flags_t part) {
    int descriptor = open(from, O_RDONLY | O_CLOEXEC);
    if (descriptor < 0)
        return false;
    bool copied = fcopyfile(descriptor, to, NULL, part) == 0 || errno == ENOTSUP;
    close(descriptor);
    return copied;
}

bool copy_attributes(const char *from, int to) {
    return copy_part(from, to, COPYFILE_XATTR);
}

bool copy_access_list(const char *from, int to, bool is_exact) {
    (void)is_exact;
    return copy_part(from, to, COPYFILE_ACL);
}

#else

void get_attribute(const char *path, const char *name, char *value, size_t size) {
    (void)path, (void)name, (void)size;
    *value = '\0';
}

bool set_attribute(int descriptor, const char *name, const char *value) {
    (void)descriptor, (void)name, (void)value;
    errno = ENOTSUP;
    return false;
}

bool copy_attributes(const char *from, int to) {
    (void)from, (void)to;
    return true;
}

bool copy_access_list(const char *from, int to, bool is_exact) {
    (void)from, (void)to, (void)is_exact;
    return true;
}

#endif
