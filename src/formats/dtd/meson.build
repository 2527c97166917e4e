w3c_catalog = get_option('w3c_dtds') / 'catalog.xml'
if not import('fs').is_file(w3c_catalog)
  error(w3c_catalog, 'is missing: install w3c-sgml-lib, or name its folder with -Dw3c_dtds=FOLDER')
endif

library_sources += custom_target('w3c-dtds',
  output: 'w3c_dtds.c',
  command: [python, '-B', files('../../../tools/embed_dtds.py'), '@OUTPUT@', get_option('w3c_dtds'),
            html5_dtd],
  depend_files: [w3c_catalog, '../../../tools/embed.py'])

library_sources += files(
  'ambiguity.c', 'unproductive.c', 'dfa.c', 'dtd.c', 'libxml_errors.c', 'flat.c', 'grammar.c', 'loader.c', 'minimize.c',
  'model.c', 'module.c', 'positions.c', 'values.c')
