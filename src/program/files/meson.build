program_sources += files('cleanup.c', 'draft.c', 'glob.c', 'guard.c', 'input.c', 'output.c', 'paths.c',
  'system.c')
