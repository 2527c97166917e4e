library_sources += files(
  'archive.c', 'clauses.c', 'lexer.c', 'name_set.c', 'parser.c', 'patterns.c', 'syntaxes.c',
  'table.c', 'template.c')
library_sources += custom_target(
  input: rules_files, output: 'builtin_rules.c', command: [embed, 'builtin_rules', '@INPUT@'])
