program_sources += files(
  'choice.c', 'copy.c', 'destination.c', 'hints.c', 'job.c', 'link_targets.c', 'list.c',
  'listed.c', 'plan.c', 'pool.c', 'preflight.c', 'progress.c', 'reader.c', 'replace.c', 'root.c',
  'run.c', 'run_files.c', 'sheets.c', 'sites.c', 'stamp.c', 'walk.c')
