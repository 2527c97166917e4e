library_sources += files('author.c', 'links.c', 'match.c', 'scripts.c', 'sheets.c', 'widen.c')
