test('released-program',
  executable('test-released-program', 'program.c', '../support/main.c',
    dependencies: [check, test_support.partial_dependency(includes: true, compile_args: true)],
    link_with: libunsoup_shared))

test('released-files', python, args: files('test_released.py'), depends: program,
  env: cli_environment, timeout: 300)
