project('unsoup', 'c',
  version: '1.2.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=release'])

cc = meson.get_compiler('c')
add_project_arguments(
  '-DUNSOUP_VERSION="@0@"'.format(meson.project_version()),
  cc.get_supported_arguments('-Wshadow', '-Wconversion', '-Wstrict-prototypes',
                             '-Wmissing-prototypes', '-Wformat=2', '-Wvla'),
  language: 'c')

# In strict C, glibc and musl hide POSIX unless asked. On macOS and the BSDs, asking hides the rest.
foreach is_native : [false, true]
  system = is_native ? build_machine.system() : host_machine.system()
  if system not in ['darwin', 'dragonfly', 'freebsd', 'netbsd', 'openbsd']
    add_project_arguments('-D_XOPEN_SOURCE=700', language: 'c', native: is_native)
  endif
endforeach

python = find_program('python3')
embed = [python, files('tools/embed.py'), '@OUTPUT@']
data_table = [python, files('tools/data_table.py'), '@INPUT@', '@OUTPUT@']

libxml2 = dependency('libxml-2.0', include_type: 'system')
uchardet = dependency('uchardet', include_type: 'system')
iconv = dependency('iconv')

# tools/playground builds for a browser, where threads would need headers from a server.
is_for_browser = host_machine.system() == 'emscripten'
threads = is_for_browser ? declare_dependency() : dependency('threads')

subdir('rules')
subdir('src')
install_man('man/unsoup.1')
install_data('completion/unsoup.bash',
  rename: 'unsoup', install_dir: get_option('datadir') / 'bash-completion' / 'completions')

if get_option('tests')
  subdir('tests')
endif
