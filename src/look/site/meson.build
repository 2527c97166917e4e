library_sources += files('url.c', 'image.c', 'script.c', 'site.c', 'text.c')
