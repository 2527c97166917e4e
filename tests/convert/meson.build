suites += {'properties': files('properties.c', 'soup.c')}

wrapped = []
foreach function : ['malloc', 'calloc', 'realloc', 'strdup', 'free']
  wrapped += '-Wl,--wrap=' + function
endforeach
test('failed-allocations',
  executable('test-failed-allocations', 'memory.c', dependencies: test_support, link_args: wrapped),
  timeout: 300)
