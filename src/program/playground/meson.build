engine_sources = files('child.c', 'main.c', 'playground.c', 'progress.c', 'writers.c')
if not is_for_browser
  # Never built, but so clang-tidy learns how these are compiled.
  static_library('engine', engine_sources, dependencies: teach_dependency, build_by_default: false)
  subdir_done()
endif

# From a library, the linker takes only the files that engine_sources do not replace.
program_parts = static_library('unsoup-program',
  program_sources, '../cli/interpret.c', '../cli/parse.c', '../cli/suggest.c',
  dependencies: teach_dependency)

engine = executable('engine', engine_sources,
  link_with: program_parts,
  dependencies: teach_dependency,
  link_depends: 'host.js',
  link_args: [
    '--js-library', meson.current_source_dir() / 'host.js', '-lc++', '-lc++abi',
    '-sMODULARIZE', '-sEXPORT_NAME=loadEngine', '-sENVIRONMENT=worker', '-sSINGLE_FILE',
    '-sDYNAMIC_EXECUTION=0', '-sALLOW_MEMORY_GROWTH', '-sTOTAL_STACK=8MB', '-sINITIAL_MEMORY=32MB',
    '-sINVOKE_RUN=0', '-sEXPORTED_FUNCTIONS=_main,_playground_run',
    '-sEXPORTED_RUNTIME_METHODS=callMain,ccall,FS,stackRestore,stackSave'])

page_parts = files(
  'playground.css', 'client.js', 'dom.js', 'doors.js', 'editor.js',
  'automaton/automaton.css', 'automaton/automaton.html', 'automaton/automaton.js',
  'automaton/examples.js', 'automaton/views.js',
  'site/checks.js', 'site/choose.js', 'site/commands.js', 'site/example.js', 'site/names.js',
  'site/navigation.js', 'site/page_list.js', 'site/page_text.js', 'site/page_view.js', 'site/preview.js',
  'site/saving.js', 'site/site.css', 'site/site.html', 'site/site.js', 'site/site_door.js',
  'site/state.js', 'site/tasks.js', 'site/wording.js', 'site/zips.js',
  '../../../rules/lecture.dtd', '../../../rules/lecture.rules', '../../../corpus/pages/homepage.html')
worker_parts = files('worker/page_job.js', 'worker/site_job.js', 'worker/zip_job.js', 'worker/worker.js')

custom_target('playground',
  input: ['playground.html', page_parts],
  output: 'playground.html',
  command: [python, files('../../../tools/playground_page.py'), '@OUTPUT@', '@INPUT@',
            get_option('zip_js') / 'LICENSE', '--worker', get_option('viz'),
            get_option('zip_js') / 'dist/zip-core.min.js', engine, worker_parts],
  build_by_default: true)
