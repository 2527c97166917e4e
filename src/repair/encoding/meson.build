library_sources += files(
  'declaration.c', 'decode.c', 'encoding.c', 'guess.c', 'index.c', 'iso_2022.c', 'mime.c',
  'query.c', 'sniff.c', 'transcode.c')
library_sources += custom_target(
  input: 'encodings.txt',
  output: 'encodings.h',
  command: [python, '-B', files('../../../tools/encoding_table.py'), '@INPUT@', '@OUTPUT@'],
  depend_files: '../../../tools/data_table.py')
library_sources += custom_target(
  output: 'multi_byte_tables.c',
  command: [python, files('../../../tools/multi_byte_tables.py'), '@OUTPUT@'])
library_sources += custom_target(
  input: 'uchardet_names.txt', output: 'uchardet_names.h', command: [data_table, 'rows'])
