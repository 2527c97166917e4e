library_sources += files('page.c', 'sheet.c', 'tree_edit.c')
