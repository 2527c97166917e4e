program_sources += files(
  'check.c', 'commands.c', 'dtd_access.c', 'help.c', 'interpret.c', 'main.c', 'parse.c', 'show.c',
  'suggest.c')
