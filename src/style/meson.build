library_sources += files('sheet.c', 'style.c')
