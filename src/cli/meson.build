report_files = custom_target('report-files',
  input: ['report/report.html', 'report/report.css', 'report/report.js'],
  output: 'report_files.c',
  command: [embed, 'report_files', '@INPUT@'])

program = executable('unsoup',
  'check.c', 'commands.c', 'console.c', 'draft.c', 'flags.c', 'guard.c', 'help.c', 'input.c',
  'interpret.c', 'named.c', 'system.c',
  'log.c', 'main.c', 'output.c', 'parse.c', 'paths.c', 'show.c', 'suggest.c', 'tally.c',
  'batch/copy.c', 'batch/destination.c', 'batch/interrupt.c', 'batch/job.c', 'batch/list.c',
  'batch/listed.c', 'batch/plan.c', 'batch/pool.c', 'batch/progress.c', 'batch/replace.c',
  'batch/earlier.c', 'batch/run.c', 'batch/survey.c', 'batch/totals.c', 'batch/walk.c',
  'report/fields.c', 'report/html.c', 'report/json.c', 'report/report.c', report_files,
  dependencies: teach_dependency,
  install: true)
