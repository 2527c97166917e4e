suites += {
  'checker': files('checker.c'),
  'checker-memory': files('memory.c'),
  'validate': files('validate.c'),
}
