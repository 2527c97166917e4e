source_root = include_directories('.')
library_dependencies = [libxml2, uchardet, iconv, threads]

library_sources = []
subdir('base')
subdir('css')
subdir('rules')
compiler_sources = library_sources
subdir('precompile')
subdir('decode')
subdir('grammar')
subdir('token')
subdir('tree')
subdir('page')
subdir('site')
subdir('author')
subdir('automaton')
subdir('serialize')
subdir('mend')
subdir('style')
subdir('follow')
subdir('write')
subdir('check')
subdir('convert')

# The program and the tests link this, and so can reach what the installed library hides.
core = static_library('unsoup-core', library_sources,
  include_directories: source_root,
  dependencies: library_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: not is_for_browser)
core_dependency = declare_dependency(
  link_with: core, include_directories: source_root, dependencies: library_dependencies)

subdir('teach')
subdir('playground')
if is_for_browser
  subdir_done()
endif

# libunsoup. The soname changes only when a compiled program would break.
libunsoup_shared = shared_library('unsoup',
  link_whole: core,
  dependencies: library_dependencies,
  version: meson.project_version(),
  soversion: 1,
  install: true)
# Apple's linker does the work of objcopy by itself.
objcopy = ''
if host_machine.system() != 'darwin'
  found = find_program('objcopy', 'llvm-objcopy', required: false)
  if found.found()
    objcopy = found.full_path()
  else
    warning('Without objcopy, the names inside libunsoup.a stay global.')
  endif
endif
libunsoup_static = custom_target('libunsoup-static',
  input: core.extract_all_objects(recursive: false),
  output: 'libunsoup.a',
  command: [files('../tools/seal_archive.sh'), '@OUTPUT@', find_program('ar'), objcopy,
            cc.cmd_array(), '@INPUT@'],
  install: true,
  install_dir: get_option('libdir'))
install_headers('unsoup.h')
import('pkgconfig').generate(libunsoup_shared,
  description: 'Turns tag soup into valid XHTML',
  requires_private: ['libxml-2.0', 'uchardet'],
  libraries_private: threads)

program_sources = []
subdir('messages')
subdir('files')
subdir('request')
subdir('report')
subdir('batch')
subdir('cli')
