test('determinism',
  executable('test-determinism', 'determinism.c', dependencies: [test_support, teach_dependency]),
  timeout: 300)
