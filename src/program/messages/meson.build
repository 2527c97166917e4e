program_sources += files('causes.c', 'console.c', 'log.c', 'tally.c')
