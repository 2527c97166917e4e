# The commands for lectures. They are in the program only: the library does not link gumbo.
gumbo = dependency('gumbo', include_type: 'system')

teach = static_library('unsoup-teach',
  files('determinism.c', 'expression.c', 'rewrite.c'),
  dependencies: [core_dependency, gumbo])
teach_dependency = declare_dependency(link_with: teach, dependencies: [core_dependency, gumbo])
