# The commands for lectures. They are in the program only: the library does not link gumbo.
gumbo = dependency('gumbo', include_type: 'system')

teach_files = custom_target('teach-files',
  input: ['nodes.sql', 'trace.css', 'trace.html', 'trace.js'],
  output: 'teach_files.c',
  command: [embed, 'teach_files', '@INPUT@'])

teach = static_library('unsoup-teach',
  'automaton.c', 'board.c', 'child.c', 'compare.c', 'determinism.c', 'drawing.c', 'expression.c',
  'graph.c', 'graph_target.c', 'graphviz.c', 'growth.c', 'nodes.c', 'productions.c', 'recording.c',
  'rewrite.c', 'second_opinion.c', 'table.c', 'table_formats.c', 'text.c', 'trace.c',
  'trace_page.c', 'xpath.c', teach_files,
  dependencies: [core_dependency, gumbo])
teach_dependency = declare_dependency(link_with: teach, dependencies: [core_dependency, gumbo])
