sanitizers = get_option('b_sanitize') == 'none' ? [] : ['-fsanitize=' + get_option('b_sanitize')]
test('install', python,
  args: files('test_install.py'),
  depends: [program, libunsoup_shared, libunsoup_static],
  env: test_environment + {
    'UNSOUP_BUILD': meson.project_build_root(),
    'UNSOUP_CC': ' '.join(cc.cmd_array() + sanitizers),
  },
  timeout: 300)
