library_sources += files('fallback.c', 'foreign.c', 'forms.c', 'inspect.c', 'links.c',
  'lists.c', 'ranges.c')
