/* What differs between systems: times in nanoseconds, extended attributes and access control lists.
 * On a system that lacks one of them, copying it does nothing and succeeds. */
#ifndef FILES_SYSTEM_H
#define FILES_SYSTEM_H

#include <stdbool.h>
#include <stddef.h>
#include <sys/stat.h>

#ifdef __APPLE__
#define st_atim st_atimespec
#define st_mtim st_mtimespec
#endif

/* An extended attribute as a string. If it is absent or too long, the string is empty. */
void get_attribute(const char *path, const char *name, char *value, size_t size);
bool set_attribute(int descriptor, const char *name, const char *value);

/* Copies all extended attributes except the access control list. */
bool copy_attributes(const char *from, int to);

/* With `is_exact`, if `from` has no list, `to` loses any list that it inherited from its folder. */
bool copy_access_list(const char *from, int to, bool is_exact);

#endif
