library_sources += files(
  'code.c', 'comments.c', 'controls.c', 'declarations.c', 'fallback.c', 'foreign.c', 'forms.c',
  'head.c', 'inspect.c', 'links.c', 'lists.c', 'ranges.c', 'title.c')
