suites += {'grammar': files('grammar.c')}
