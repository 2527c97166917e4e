library_sources += files('page.c', 'generated_css.c', 'tree_edit.c')
