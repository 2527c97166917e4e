engine_sources = files('child.c', 'playground.c')
if not is_for_browser
  # Never built, but so clang-tidy learns how these are compiled.
  static_library('engine', engine_sources, dependencies: teach_dependency, build_by_default: false)
  subdir_done()
endif

engine = executable('engine', engine_sources,
  dependencies: teach_dependency,
  link_depends: 'host.js',
  link_args: [
    '--no-entry', '--js-library', meson.current_source_dir() / 'host.js', '-lc++', '-lc++abi',
    '-sMODULARIZE', '-sEXPORT_NAME=loadEngine', '-sENVIRONMENT=worker', '-sSINGLE_FILE',
    '-sDYNAMIC_EXECUTION=0', '-sALLOW_MEMORY_GROWTH', '-sTOTAL_STACK=8MB', '-sINITIAL_MEMORY=32MB',
    '-sEXPORTED_FUNCTIONS=_playground_run', '-sEXPORTED_RUNTIME_METHODS=ccall,FS'])

custom_target('playground',
  input: ['playground.html', 'playground.css', 'client.js', 'editor.js', 'examples.js', 'views.js',
          'playground.js', '../../../rules/lecture.dtd', '../../../rules/lecture.rules',
          '../../../corpus/pages/homepage.html'],
  output: 'playground.html',
  command: [python, files('../../../tools/playground_page.py'), '@OUTPUT@', '@INPUT@',
            '--worker', get_option('viz'), engine, files('worker.js')],
  build_by_default: true)
