program_sources += files('flags.c', 'named.c')
