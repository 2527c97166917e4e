test('looks', python, args: [files('looks.py'), program], env: test_environment, timeout: 300)
