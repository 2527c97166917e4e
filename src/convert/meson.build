library_sources += files('convert.c', 'load.c', 'pipeline.c', 'sheet.c', 'show.c')
