library_sources += files(
  'declaration.c', 'decode.c', 'encoding.c', 'guess.c', 'query.c', 'sniff.c', 'transcode.c')
library_sources += custom_target(
  output: 'single_byte_tables.h',
  command: [python, files('../../tools/single_byte_tables.py'), '@OUTPUT@'])
