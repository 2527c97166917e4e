library_sources += files(
  'attempts.c', 'coach.c', 'convert.c', 'rule_lint.c', 'file_kind.c', 'load.c', 'pipeline.c', 'precompiled.c',
  'prolog.c', 'sheet.c', 'show.c')
