program_sources += files('console.c', 'log.c', 'tally.c')
