suites += {'checker': files('checker.c'), 'validate': files('validate.c')}
