gumbo_parse = executable('gumbo-parse', 'gumbo_parse.c',
  dependencies: [core_dependency, gumbo])

foreach name : ['speed', 'memory', 'worst_cases']
  benchmark(name.replace('_', '-'), python,
    args: files(name + '.py'),
    depends: [program, gumbo_parse],
    env: cli_environment + {'GUMBO_PARSE': gumbo_parse.full_path()},
    timeout: 1800)
endforeach
