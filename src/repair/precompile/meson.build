# It runs during the build, so it is for the build's machine, and has its own copy of the compiler.
precompile = executable('precompile', compiler_sources, 'main.c',
  include_directories: source_root,
  override_options: ['optimization=0'],
  native: true)

library_sources += custom_target(
  output: 'precompiled_rules.c',
  command: [precompile, 'strict.rules', 'transitional.rules', 'xhtml11.rules', 'html5.rules'],
  capture: true)
