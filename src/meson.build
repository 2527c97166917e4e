source_root = include_directories('.')
library_dependencies = [libxml2, uchardet, threads]

library_sources = []
subdir('base')
subdir('decode')
subdir('token')
subdir('grammar')
subdir('tree')
subdir('rules')
subdir('automaton')
subdir('mend')
subdir('css')
subdir('style')
subdir('write')
subdir('check')
subdir('convert')

# The program and the tests link this, and so can reach what the installed library hides.
core = static_library('unsoup-core', library_sources,
  include_directories: source_root,
  dependencies: library_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: true)
core_dependency = declare_dependency(
  link_with: core, include_directories: source_root, dependencies: library_dependencies)

subdir('teach')
subdir('cli')
