library_sources += files(
  'arena.c', 'buffer.c', 'spelling.c', 'journal.c', 'json.c', 'source_map.c', 'lines.c', 'map.c', 'names.c',
  'slice.c', 'utf8.c', 'xml_characters.c')
