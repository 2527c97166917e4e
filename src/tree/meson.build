library_sources += files('anchors.c', 'doctype.c', 'dump.c', 'tree.c')
