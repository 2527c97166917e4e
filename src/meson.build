source_root = include_directories('.')
library_dependencies = [libxml2, uchardet, iconv, threads]

library_sources = []
generated_headers = [] # Other headers include these, so whatever uses the library waits for them.
subdir('base')
subdir('formats/css')
subdir('repair/rules')
compiler_sources = library_sources + generated_headers
subdir('repair/precompile')
subdir('formats/dtd')
subdir('formats/validator')
subdir('repair/tokenizer')
subdir('repair/encoding')
subdir('repair/tree')
subdir('repair/page')
subdir('repair/automaton')
subdir('look/site')
subdir('look/assets')
subdir('look/style')
subdir('look/css_rewrite')
subdir('look/scripts')
subdir('convert/serialize')
subdir('convert/fixups')
subdir('convert/output')
subdir('convert/lint')
subdir('convert/api')

# The program and the tests link this, and so can reach what the installed library hides.
core = static_library('unsoup-core', library_sources, generated_headers,
  include_directories: source_root,
  dependencies: library_dependencies,
  gnu_symbol_visibility: 'hidden',
  pic: not is_for_browser)
core_dependency = declare_dependency(
  link_with: core, sources: generated_headers,
  include_directories: source_root, dependencies: library_dependencies)

subdir('program/teach')
subdir('program')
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
