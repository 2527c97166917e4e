library_sources += files(
  'code.c', 'comments.c', 'declarations.c', 'controls.c', 'fallback.c', 'foreign.c', 'forms.c', 'inspect.c', 'links.c',
  'lists.c', 'ranges.c')
