unit_tests += {'plan-edit': files('test-plan-edit.c')}
unit_tests += {'street-edit': files('test-street-edit.c')}
