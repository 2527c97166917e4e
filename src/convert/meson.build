library_sources += files('convert.c', 'load.c', 'pipeline.c', 'show.c')
