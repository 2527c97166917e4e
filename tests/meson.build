check = dependency('check', include_type: 'system')

# Tests that need the shared folder are skipped where it is absent. A test that is skipped prints
# "Skipped: REASON", which tools/count_tests.py looks for.
test_environment = {
  'UNSOUP': program.full_path(),
  'UNSOUP_SOURCE': meson.project_source_root(),
  'UNSOUP_SHARED': meson.project_source_root() / '..' / 'shared',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
}
cli_environment = test_environment # Its name in released/ and bench/.
test_support = declare_dependency(
  link_with: static_library('test-support', 'support/linked.c', 'support/main.c',
                            'support/outcome.c',
                            include_directories: '.',
                            dependencies: [check, core_dependency]),
  include_directories: include_directories('.'),
  compile_args: ['-Wno-conversion', '-Wno-pedantic'],
  dependencies: [check, core_dependency])

# Each folder adds its Check suites: the name, and the sources.
suites = {}
subdir('base')
subdir('repair/encoding')
subdir('repair/tokenizer')
subdir('formats/dtd')
subdir('formats/css')
subdir('repair/rules')
subdir('look')
subdir('formats/validator')
subdir('convert')
subdir('program/cli')
subdir('program/verify')
subdir('install')
subdir('released')
subdir('bench')
subdir('fuzz')
subdir('program/teach')

foreach name, sources : suites
  test(name, executable('test-' + name, sources, dependencies: test_support),
    env: test_environment, timeout: 300)
endforeach

# Pages beside their results; support/cases.py has the format.
foreach name : ['repair/encoding/declarations', 'formats/validator/documents',
                'repair/tokenizer/tokens', 'repair/rules/trees', 'convert/mending',
                'convert/cascade', 'convert/writing']
  test('cases-' + name.split('/')[-1], python, args: files('support/run_cases.py'), depends: program,
    env: test_environment + {'UNSOUP_CASES': meson.current_source_dir() / name + '.cases'},
    timeout: 300)
endforeach
