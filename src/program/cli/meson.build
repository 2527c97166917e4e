program_sources += files(
  'check.c', 'commands.c', 'dtd_access.c', 'help.c', 'interpret.c', 'main.c', 'parse.c', 'show.c',
  'suggest.c')
program_sources += custom_target('help-files',
  input: ['help/automaton.txt', 'help/check.txt', 'help/compare.txt', 'help/convert.txt',
          'help/grammar.txt', 'help/lint.txt', 'help/nodes.txt', 'help/rules.txt', 'help/trace.txt',
          'help/tree.txt', 'help/verify.txt'],
  output: 'help_files.c',
  command: [embed, 'help_files', '@INPUT@'])
