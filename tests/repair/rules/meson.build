suites += {
  'rule-tables': files('tables.c'),
  'rule-loader': files('loader.c'),
}
test('html5lib-trees', executable('test-html5lib-trees', 'html5lib_trees.c', dependencies: teach_dependency),
  env: test_environment, timeout: 300)
test('rule-examples', python, args: files('test_examples.py'), depends: program,
  env: test_environment, timeout: 600)
test('rule-reference', python, args: files('test_reference.py'), env: test_environment)
test('rule-looks', python, args: files('test_looks.py'), env: test_environment, timeout: 300)
