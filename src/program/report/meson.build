program_sources += files('fields.c', 'html.c', 'json.c', 'next_command.c', 'report.c',
                         'summary.c', 'totals.c', 'views.c')
program_sources += custom_target('report-files',
  input: ['report.html', 'report.css', 'page.js', 'report.js',
          '../lint/lint.html', '../lint/lint.js',
          '../verify/verify.html', '../verify/verify.js'],
  output: 'report_files.c',
  command: [embed, 'report_files', '@INPUT@'])
