foreach release : ['1.0.0', '1.1.0']
  test('released-program-' + release,
    executable('test-released-program-' + release, release / 'program.c', '../support/main.c',
      dependencies: [check, test_support.partial_dependency(includes: true, compile_args: true)],
      link_with: libunsoup_shared))
endforeach

test('released-files', python, args: files('test_released.py'), depends: program,
  env: cli_environment, timeout: 300)
