library_sources += files('address.c', 'script.c', 'site.c', 'text.c')
