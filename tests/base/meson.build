suites += {
  'arena': files('arena.c'),
  'buffer': files('buffer.c'),
  'journal': files('journal.c'),
  'lines': files('lines.c'),
  'map': files('map.c'),
  'names': files('names.c'),
  'scan': files('scan.c', 'scan_portable.c'),
  'slice': files('slice.c'),
  'utf8': files('utf8.c'),
}
