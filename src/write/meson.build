library_sources += files('code.c', 'elements.c', 'indent.c', 'layout.c', 'markup.c', 'spacing.c',
  'text.c')
