library_sources += files('anchors.c', 'doctype.c', 'dump.c', 'markup.c', 'tree.c')
