foreach name : ['looks', 'sheet', 'sites']
  test('style-' + name, python, args: files('test_@0@.py'.format(name)), depends: program,
    env: test_environment, timeout: 300)
endforeach
