suites += {
  'rule-examples': files('examples.c'),
  'rule-loader': files('loader.c'),
}
test('html5lib-trees', python, args: [files('tree_construction.py'), program],
  env: test_environment, timeout: 300)
