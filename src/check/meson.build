library_sources += files('check.c', 'document.c', 'stream.c', 'validate.c', 'xhtml5.c')
