program_sources += files(
  'copy.c', 'destination.c', 'forecast.c', 'heap.c', 'interrupt.c', 'job.c', 'list.c', 'listed.c', 'plan.c',
  'pool.c', 'progress.c', 'reader.c', 'replace.c', 'root.c', 'run.c', 'sheets.c', 'sites.c',
  'stamp.c', 'survey.c', 'walk.c')
