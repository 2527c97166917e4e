library_sources += files('legacy.c', 'properties.c', 'scan.c', 'selector.c')
