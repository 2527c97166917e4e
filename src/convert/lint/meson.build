library_sources += files(
  'link_names.c', 'links.c', 'messages.c', 'mistakes.c', 'nesting.c', 'syntax.c', 'typos.c', 'unclosed.c')
