program_sources += files(
  'copy.c', 'destination.c', 'earlier.c', 'interrupt.c', 'job.c', 'list.c', 'listed.c', 'plan.c',
  'pool.c', 'progress.c', 'replace.c', 'run.c', 'survey.c', 'walk.c')
