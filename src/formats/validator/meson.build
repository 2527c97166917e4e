library_sources += files(
  'check.c', 'document.c', 'settled.c', 'stream.c', 'validate.c', 'xhtml5.c')
