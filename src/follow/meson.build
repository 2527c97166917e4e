library_sources += files('follow.c', 'overreach.c', 'patch.c', 'scripts.c', 'translate.c')
