program_sources += files('draft.c', 'guard.c', 'input.c', 'output.c', 'paths.c', 'system.c')
