# tools/fuzz links these with libFuzzer. Elsewhere they are only compiled, so that they cannot rot.
foreach name : ['check', 'convert', 'css', 'lint', 'nodes', 'rules']
  if '-fsanitize=fuzzer-no-link' in get_option('c_args')
    executable('fuzz-' + name, name + '.c', '../support/linked.c', '../support/outcome.c',
      include_directories: '..', dependencies: teach_dependency, link_args: '-fsanitize=fuzzer')
  else
    static_library('fuzz-' + name, name + '.c',
      include_directories: '..', dependencies: teach_dependency)
  endif
endforeach
