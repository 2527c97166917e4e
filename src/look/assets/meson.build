library_sources += files('assets.c', 'links.c', 'match.c', 'mend_sheet.c', 'scripts.c', 'sheets.c', 'stand_in.c')
