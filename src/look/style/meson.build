library_sources += files(
  'box.c', 'cascade.c', 'emit.c', 'hints.c', 'inline.c', 'low_lines.c', 'margins.c', 'prefix.c',
  'prune.c', 'quirks.c', 'reshaped.c', 'sizes.c', 'strut_weights.c', 'struts.c', 'style.c',
  'tight_lines.c')
