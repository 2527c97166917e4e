test('determinism',
  executable('test-determinism', 'determinism.c', dependencies: [test_support, teach_dependency]),
  timeout: 300)

foreach name : ['automaton', 'compare', 'grammar', 'newcomer', 'nodes', 'root', 'trace',
                'trace_page']
  test('teach-' + name.replace('_', '-'), python, args: files('test_@0@.py'.format(name)),
    depends: program, env: test_environment, timeout: 300)
endforeach
