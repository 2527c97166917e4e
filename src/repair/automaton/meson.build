library_sources += files(
  'adoption.c', 'attributes.c', 'building.c', 'conditions.c', 'conform.c', 'content.c',
  'fallback.c', 'foreign.c', 'formatting.c', 'bisect.c', 'identifiers.c', 'machine.c', 'read.c',
  'reshape.c', 'splitting.c', 'stack.c', 'stuck.c', 'styling.c', 'descendants.c', 'transitions.c')
