foreach name, suite : {'command': 'batch', 'differences': 'verify', 'safety': 'verify'}
  test('verify-' + name, python, args: files('test_@0@.py'.format(name)),
    depends: program, env: test_environment, suite: suite, timeout: 600)
endforeach
