library_sources += files(
  'comment.c', 'doctype.c', 'raw_text.c', 'reference.c', 'tag.c', 'text.c', 'tokenizer.c')
library_sources += custom_target(
  output: 'reference_table.h',
  command: [python, files('../../../tools/reference_table.py'), '@OUTPUT@'])
