# The commands for lectures. They are in the program only: the library does not link gumbo.
gumbo = dependency('gumbo', include_type: 'system', required: not is_for_browser)
compare_sources = gumbo.found() ? files('compare/compare.c', 'compare/gumbo_tree.c') : []

teach_files = custom_target('teach-files',
  input: ['nodes/nodes.sql', 'trace/closeup.js', 'trace/trace.css', 'trace/trace.html',
          'trace/trace.js'],
  output: 'teach_files.c',
  command: [embed, 'teach_files', '@INPUT@'])
xpath_advice = custom_target(
  input: 'nodes/xpath_advice.txt', output: 'xpath_advice.h', command: [data_table, 'rows'])

teach = static_library('unsoup-teach',
  'automaton/automaton.c', 'automaton/drawing.c', 'automaton/graph.c', 'automaton/graph_target.c',
  'automaton/graphviz.c', 'automaton/position_automaton.c',
  'child.c', compare_sources,
  'grammar/determinism.c', 'grammar/productions.c', 'grammar/rewrite.c',
  'nodes/nodes.c', 'nodes/selection.c', 'nodes/table.c', 'nodes/table_formats.c', 'nodes/xpath.c',
  'nodes/xpath_syntax.c', xpath_advice,
  'steps/recording.c', 'steps/timeline.c', 'show.c', 'task.c', 'text.c',
  'trace/closeup.c', 'trace/trace.c', 'trace/trace_page.c', teach_files,
  dependencies: [core_dependency, gumbo])
teach_dependency = declare_dependency(link_with: teach, dependencies: [core_dependency, gumbo])
