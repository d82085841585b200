unit_tests += {'sumo': files('test-sumo.c')}
