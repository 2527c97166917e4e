library_sources += files('keywords.c', 'legacy.c', 'properties.c', 'scan.c', 'selector.c')
