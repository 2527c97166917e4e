library_sources += files(
  'changes.c', 'compare.c', 'copy_css.c', 'css_rewrite.c', 'external_sheet.c', 'extra_match.c', 'narrow.c', 'order.c',
  'patch.c', 'revert.c', 'rewrite_selector.c', 'style_element.c', 'unsure_rules.c')
