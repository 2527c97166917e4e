rules_files = files(
  'attributes.rules', 'css.rules', 'depth.rules', 'elements.rules',  'html5.rules', 'html5-attributes.rules',
  'last-resort.rules', 'lecture.rules', 'lint.rules', 'lint-links.rules', 'lint-syntax.rules',
  'looks.rules', 'marquee.rules', 'mending.rules', 'objects.rules',
  'presentation.rules', 'quirks.rules', 'scripts.rules', 'soup.rules', 'strict.rules', 'structure.rules',
  'transitional.rules', 'xhtml1.rules', 'xhtml11.rules')
html5_dtd = files('html5.dtd')
