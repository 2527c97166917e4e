program_sources += files('json.c', 'page.c', 'quote.c', 'run.c', 'sarif.c', 'text.c')
