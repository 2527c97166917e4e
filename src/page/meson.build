library_sources += files('page.c', 'sheet.c')
