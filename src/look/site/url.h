/* Turns the URLs in a page or a style sheet into paths of the site. */
#ifndef SITE_URL_H
#define SITE_URL_H

#include "base/arena.h"

/* The files with which a server answers for a folder, in the order in which it tries them. */
#define INDEX_PAGES "index.html index.htm index.xhtml index.shtml index.php"

/* Whether a fragment, which is not empty, is for a script, as "#!/inbox" or "#page=2" is. */
bool fragment_is_route(Slice fragment);

/* Whether the URL has a scheme or a host. */
bool url_is_absolute(Slice url);

/* The folder part of a relative URL: "css/" and "old/a.css" give "css/old/". */
Slice url_folder(Arena *arena, Slice outer, Slice url);

/* Resolves a relative URL in the file at the path `base`. Returns a path from the site's root,
 * followed by a NUL. Its `at` is NULL if no file can have that path, or `base` is outside the root.
 * A ".." at the root stays there, as in a browser, and sets `*is_above_root`. If that pointer is
 * NULL, such a URL has no path. */
Slice url_resolve(Arena *arena, Slice base, Slice url, bool *is_above_root);

#endif
