unit_tests += {'results-writers': files('test-writers.c')}
