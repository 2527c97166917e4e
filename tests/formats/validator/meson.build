suites += {
  'checker': files('checker.c'),
  'checker-memory': files('memory.c'),
  'host': files('host.c'),
  'validate': files('validate.c'),
}

test('check-modules', python, args: files('test_modules.py'), depends: program,
  env: test_environment, timeout: 300)
