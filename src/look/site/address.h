/* From the addresses in a page or a sheet to the paths of a site. */
#ifndef SITE_ADDRESS_H
#define SITE_ADDRESS_H

#include "base/arena.h"

/* Whether it has a scheme or a host. */
bool address_is_absolute(Slice address);

/* The address of the folder that a relative address leads into, from the folder `outer`. */
Slice address_folder(Arena *arena, Slice outer, Slice address);

/* The path from the root that a relative address leads to from the file at `base`, followed by a
 * NUL. Its `at` is NULL if the address leaves the root. */
Slice address_resolve(Arena *arena, Slice base, Slice address);

#endif
