program_sources += files('request.c')
