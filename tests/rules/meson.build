suites += {
  'rule-examples': files('examples.c'),
  'rule-loader': files('loader.c'),
}
test('html5lib-trees', python, args: [files('tree_construction.py'), program],
  env: test_environment, suite: 'many-runs', timeout: 300)
