library_sources += files('anchors.c', 'doctype.c', 'dump.c', 'markup.c', 'tree.c')
library_sources += custom_target(
  input: 'quirky_prefixes.txt', output: 'quirky_prefixes.h', command: [data_table, 'lines'])
