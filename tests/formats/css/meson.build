suites += {
  'css-scan': files('scan.c'),
  'css-selector': files('selector.c'),
  'css-values': files('values.c'),
}
