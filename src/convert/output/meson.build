library_sources += files('indent.c', 'layout.c', 'spacing.c', 'write.c')
