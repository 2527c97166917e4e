library_sources += files(
  'colors.c', 'keywords.c', 'legacy.c', 'properties.c', 'readers.c', 'scan.c', 'selector.c',
  'stylesheet.c')
