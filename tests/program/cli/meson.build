# The suite 'batch' is what runs on several threads.
foreach name, suite : {'page': 'cli', 'usage': 'cli', 'manual': 'cli', 'report_html': 'cli',
                       'site': 'batch', 'lists': 'batch', 'safety': 'batch', 'telling': 'batch',
                       'guard': 'batch', 'trees': 'batch', 'linked': 'batch', 'summary': 'batch',
                       'not_pages': 'batch', 'lint': 'batch', 'lint_report': 'cli', 'guides': 'cli'}
  test('cli-' + name.replace('_', '-'), python, args: files('test_@0@.py'.format(name)),
    depends: program, env: test_environment, suite: suite, timeout: 300)
endforeach
