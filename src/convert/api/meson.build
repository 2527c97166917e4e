library_sources += files(
  'attempts.c', 'convert.c', 'file_kind.c', 'lint.c', 'load.c', 'pipeline.c', 'precompiled.c',
  'prolog.c', 'rule_errors.c', 'rule_lint.c', 'sheet.c', 'workspace.c')
