suites += {
  'rule-examples': files('examples.c'),
  'rule-loader': files('loader.c'),
}
test('html5lib-trees', executable('test-html5lib-trees', 'html5lib_trees.c', dependencies: core_dependency),
  env: test_environment, timeout: 300)
