library_sources += files('code.c', 'elements.c', 'text.c')
