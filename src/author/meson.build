library_sources += files('author.c', 'links.c', 'match.c', 'mend_sheet.c', 'scripts.c', 'sheets.c', 'widen.c')
