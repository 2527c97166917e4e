library_sources += files(
  'author.c', 'box.c', 'cascade.c', 'emit.c', 'follow.c', 'hints.c', 'inline.c', 'low_lines.c',
  'margins.c', 'match.c', 'quirks.c', 'reshaped.c', 'sizes.c', 'strut_weights.c', 'struts.c',
  'style.c')
