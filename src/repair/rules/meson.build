library_sources += files(
  'archive.c', 'clauses.c', 'lexer.c', 'name_set.c', 'parser.c', 'patterns.c', 'syntaxes.c',
  'table.c', 'template.c')
library_sources += custom_target(
  input: rules_files, output: 'builtin_rules.c', command: [embed, 'builtin_rules', '@INPUT@'])
generated_headers += [
  custom_target(input: 'facts.txt', output: 'facts.h', command: [data_table, 'bits', 'PAGE_']),
  custom_target(input: 'findings.txt', output: 'findings.h',
                command: [data_table, 'enum', 'Finding', 'FINDING_']),
  custom_target(input: 'element_sets.txt', output: 'element_sets.h',
                command: [data_table, 'enum', 'ElementSet', 'SET_'])]
