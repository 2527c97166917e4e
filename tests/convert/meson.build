suites += {'hard-pages': files('hard_pages.c'), 'linked': files('linked.c'),
           'properties': files('properties.c', 'soup.c'),
           'splices': files('splices.c', 'soup.c'), 'tree-edit': files('tree_edit.c')}

wrapped = []
foreach function : ['malloc', 'aligned_alloc', 'calloc', 'realloc', 'strdup', 'free']
  wrapped += '-Wl,--wrap=' + function
endforeach
if cc.has_multi_link_arguments(wrapped) # Apple's linker cannot wrap.
  test('failed-allocations',
    executable('test-failed-allocations', 'memory.c', dependencies: test_support, link_args: wrapped),
    timeout: 300)
endif

foreach name : ['corpus', 'events', 'lint_rules', 'scripts', 'shared', 'targets', 'xhtml5']
  test('convert-' + name.replace('_', '-'), python, args: files('test_@0@.py'.format(name)), depends: program,
    env: test_environment, timeout: 300)
endforeach
