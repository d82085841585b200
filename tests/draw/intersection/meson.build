unit_tests += {'drawing': files('test-drawing.c')}
