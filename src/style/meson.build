library_sources += files('colors.c', 'sheet.c', 'style.c', 'values.c')
