library_sources += files('scripts.c')
