unit_tests += {'plan-edit': files('test-plan-edit.c')}
