suites += {'decode': files('decode.c')}

test('line-ends', python, args: files('test_line_ends.py'), depends: program,
  env: test_environment, timeout: 300)

test('shared-encodings', python,
  args: [files('shared_encodings.py'),
         executable('print-encodings', 'print_encodings.c', dependencies: core_dependency)],
  env: test_environment, timeout: 120)

test('chromium-encodings', python,
  args: [files('chromium_encodings.py'),
         executable('transcribe', 'transcribe.c', dependencies: core_dependency)],
  env: test_environment, timeout: 300)
