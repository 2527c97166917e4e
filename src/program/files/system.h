/* What POSIX leaves to each system: exact times, extended attributes and access control lists.
 * Where a system has no such thing, there is nothing to copy, and copying it succeeds. */
#ifndef FILES_SYSTEM_H
#define FILES_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

#ifdef __APPLE__
#define st_atim st_atimespec
#define st_mtim st_mtimespec
#endif

/* An extended attribute of the user's, as a string. One that is absent or too long is empty. */
void get_attribute(const char *path, const char *name, char *value, size_t size);
bool set_attribute(int descriptor, const char *name, const char *value);

/* All but the access control list. */
bool copy_attributes(const char *from, int to);

/* If `from` has no list, one that `to` inherited from its folder is taken away when `is_exact`. */
bool copy_access_list(const char *from, int to, bool is_exact);

#endif
