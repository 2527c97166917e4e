library_sources += files('address.c', 'image.c', 'script.c', 'site.c', 'text.c')
