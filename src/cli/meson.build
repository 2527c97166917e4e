program = executable('unsoup', program_sources,
  'check.c', 'commands.c', 'help.c', 'interpret.c', 'main.c', 'parse.c', 'permit.c', 'show.c',
  'suggest.c',
  dependencies: teach_dependency,
  install: true)
