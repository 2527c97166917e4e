suites += {'tokenizer': files('tokenizer.c')}

test('html5lib-tokenizer', python,
  args: [files('html5lib_tokenizer.py'),
         executable('print-tokens', 'print_tokens.c', dependencies: core_dependency)],
  env: test_environment, timeout: 120)
