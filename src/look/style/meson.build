library_sources += files(
  'box.c', 'cascade.c', 'emit.c', 'hints.c', 'inline.c', 'line_remedies.c', 'lines.c', 'margins.c',
  'prefix.c', 'prune.c', 'quirks.c', 'side_effects.c', 'sizes.c', 'style.c', 'zero_line_height.c')
