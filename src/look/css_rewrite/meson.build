library_sources += files('compare.c', 'css_rewrite.c', 'narrow.c', 'order.c', 'outside.c', 'overreach.c',
  'own.c', 'patch.c', 'quote.c', 'scripts.c', 'translate.c', 'undo.c')
