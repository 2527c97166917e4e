program_sources += files('fields.c', 'html.c', 'json.c', 'report.c', 'summary.c', 'totals.c')
program_sources += custom_target('report-files',
  input: ['report.html', 'report.css', 'report.js'],
  output: 'report_files.c',
  command: [embed, 'report_files', '@INPUT@'])
