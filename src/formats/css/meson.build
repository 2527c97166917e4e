library_sources += files(
  'colors.c', 'quirky_values.c', 'properties.c', 'attribute_readers.c', 'scan.c', 'selector.c',
  'stylesheet.c', 'unsure.c')
library_sources += custom_target(
  input: 'color_names.txt', output: 'color_names.h', command: [data_table, 'words'])
generated_headers += custom_target(
  input: 'keywords.txt', output: 'keywords.h', command: [data_table, 'enum', 'Keyword', 'KEYWORD_'])
library_sources += custom_target(
  input: 'unitless_properties.txt', output: 'unitless_properties.h', command: [data_table, 'words'])
library_sources += custom_target(
  input: 'hashless_properties.txt', output: 'hashless_properties.h', command: [data_table, 'words'])
