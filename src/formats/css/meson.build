library_sources += files(
  'colors.c', 'keywords.c', 'quirky_values.c', 'properties.c', 'attribute_readers.c', 'scan.c', 'selector.c',
  'stylesheet.c', 'unsure.c')
