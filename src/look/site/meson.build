library_sources += files('url.c', 'image.c', 'word_index.c', 'site.c', 'text.c')
