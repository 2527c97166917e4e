library_sources += files('attempts.c', 'convert.c', 'load.c', 'pipeline.c', 'sheet.c', 'show.c')
