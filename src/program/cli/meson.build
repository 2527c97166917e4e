program_sources += files(
  'check.c', 'commands.c', 'help.c', 'interpret.c', 'main.c', 'parse.c', 'permit.c', 'show.c',
  'suggest.c')
