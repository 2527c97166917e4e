library_sources += files('messages.c', 'mistakes.c', 'nesting.c', 'syntax.c')
