# It runs during the build, so it is for the build's machine, and has its own copy of the compiler.
precompile = executable('precompile', compiler_sources, 'book.c', 'main.c', 'rule.c', 'values.c',
  include_directories: source_root,
  override_options: ['optimization=0'],
  native: true)

library_sources += custom_target(
  output: 'precompiled_strict.c',
  command: [precompile, 'strict.rules', 'precompiled_strict'],
  capture: true)
