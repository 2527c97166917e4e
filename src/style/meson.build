library_sources += files(
  'author.c', 'box.c', 'cascade.c', 'colors.c', 'defaults.c', 'emit.c', 'follow.c', 'inline.c',
  'low_lines.c', 'margins.c', 'match.c', 'quirks.c', 'reshaped.c', 'sheet.c', 'sizes.c',
  'strut_weights.c', 'struts.c', 'style.c', 'values.c')
