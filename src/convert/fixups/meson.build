library_sources += files(
  'before_conform.c', 'code.c', 'comments.c', 'controls.c', 'declarations.c', 'fallback.c', 'foreign.c',
  'forms.c', 'head.c', 'links.c', 'lists.c', 'not_page.c', 'policy.c', 'ranges.c',
  'server_code.c', 'title.c')
