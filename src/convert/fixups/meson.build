library_sources += files(
  'before_conform.c', 'code.c', 'comments.c', 'controls.c', 'declarations.c', 'fallback.c', 'foreign.c',
  'forms.c', 'links.c', 'lists.c', 'not_page.c', 'policy.c',
  'server_code.c', 'title.c')
