program_sources += files('request.c')
program_sources += custom_target(
  input: 'tidy_flags.txt', output: 'tidy_flags.h', command: [data_table, 'rows'])
