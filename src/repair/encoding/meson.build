library_sources += files(
  'declaration.c', 'decode.c', 'encoding.c', 'guess.c', 'index.c', 'iso_2022.c', 'mime.c',
  'query.c', 'sniff.c', 'transcode.c')
library_sources += custom_target(
  output: 'single_byte_tables.h',
  command: [python, files('../../../tools/single_byte_tables.py'), '@OUTPUT@'])
library_sources += custom_target(
  output: 'multi_byte_tables.c',
  command: [python, files('../../../tools/multi_byte_tables.py'), '@OUTPUT@'])
