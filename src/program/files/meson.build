program_sources += files(
  'glob.c', 'guard.c', 'input.c', 'output.c', 'paths.c', 'signals.c', 'system.c', 'temp_file.c')
