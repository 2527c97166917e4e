library_sources += files(
  'bare_parser.c', 'check.c', 'document.c', 'validate.c', 'xhtml5.c')
