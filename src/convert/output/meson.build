library_sources += files('indent.c', 'spacing.c', 'write.c')
