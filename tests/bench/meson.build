gumbo_parse = executable('gumbo-parse', 'gumbo_parse.c',
  dependencies: [core_dependency, gumbo])
to_xhtml = executable('to-xhtml', 'to_xhtml.c',
  include_directories: source_root, link_with: libunsoup_shared)

foreach name, script : {'speed': 'speed.py', 'speed-details': 'speed.py', 'instructions': 'speed.py',
                        'memory': 'memory.py', 'worst-cases': 'worst_cases.py'}
  benchmark(name, python,
    args: [files(script), name],
    depends: [program, gumbo_parse, to_xhtml],
    env: cli_environment + {'GUMBO_PARSE': gumbo_parse.full_path(),
                            'TO_XHTML': to_xhtml.full_path(),
                            'FIRST_RELEASE': meson.current_build_dir() / 'first-release'},
    timeout: 1800)
endforeach
