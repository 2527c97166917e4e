check = dependency('check', include_type: 'system')

# Tests that need the shared folder are skipped where it is absent.
test_environment = {
  'UNSOUP_SOURCE': meson.project_source_root(),
  'UNSOUP_SHARED': meson.project_source_root() / '..' / 'shared',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
}
test_support = declare_dependency(
  link_with: static_library('test-support', 'support/main.c', 'support/outcome.c',
                            include_directories: '.',
                            dependencies: [check, core_dependency]),
  include_directories: include_directories('.'),
  compile_args: ['-Wno-conversion', '-Wno-pedantic'],
  dependencies: [check, core_dependency])

# Each folder adds its Check suites: the name, and the sources.
suites = {}
subdir('base')
subdir('decode')
subdir('token')
subdir('grammar')
subdir('css')
subdir('rules')
subdir('style')
subdir('check')
subdir('convert')
subdir('cli')
subdir('install')
subdir('bench')
subdir('fuzz')
subdir('teach')

foreach name, sources : suites
  test(name, executable('test-' + name, sources, dependencies: test_support),
    env: test_environment, timeout: 300)
endforeach
