program_sources += files(
  'choice.c', 'copy.c', 'destination.c', 'heap.c', 'hints.c', 'interrupt.c', 'job.c',
  'link_targets.c', 'list.c', 'listed.c', 'plan.c', 'pool.c', 'progress.c', 'reader.c', 'replace.c',
  'root.c', 'run.c', 'sheets.c', 'sites.c', 'stamp.c', 'preflight.c', 'unlisted.c', 'walk.c')
