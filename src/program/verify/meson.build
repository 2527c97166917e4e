# Linked statically where that is possible, since loading one more library would slow every conversion.
jansson = dependency('jansson', version: '>= 2.11', include_type: 'system', static: true)

program_sources += files('browser.c', 'job.c', 'protocol.c', 'run.c', 'server.c', 'writers.c')

# Each list is in the order in which its scripts run.
program_sources += custom_target('control-scripts',
  input: ['control/protocol.js', 'control/tab.js', 'control/snapshot.js', 'control/probe.js',
          'control/view.js', 'control/layout.js', 'control/compare.js', 'control/steps.js',
          'control/visits.js'],
  output: 'control_scripts.c',
  command: [embed, 'control_scripts', '@INPUT@'])
program_sources += custom_target('injected-scripts',
  input: ['inject/clock.js', 'inject/effects.js', 'inject/loading.js', 'inject/reader.js'],
  output: 'injected_scripts.c',
  command: [embed, 'injected_scripts', '@INPUT@'])

program_sources += custom_target(
  input: 'switches.txt', output: 'switches.h', command: [data_table, 'lines'])
program_sources += custom_target(
  input: 'programs.txt', output: 'programs.h', command: [data_table, 'lines'])
program_sources += custom_target(
  input: 'media_types.txt', output: 'media_types.h', command: [data_table, 'rows'])
