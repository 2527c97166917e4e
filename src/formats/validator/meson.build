library_sources += files(
  'check.c', 'document.c', 'settled.c', 'validate.c', 'xhtml5.c')
