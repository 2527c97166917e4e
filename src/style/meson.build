library_sources += files('sheet.c')
