program_sources += files('cleanup.c', 'draft.c', 'guard.c', 'input.c', 'output.c', 'paths.c',
  'system.c')
