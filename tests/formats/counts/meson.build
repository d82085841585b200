unit_tests += {
  'cells': files('test-cells.c'),
  'count-layouts': files('test-layouts.c'),
  'count-samples': files('test-outside-samples.c'),
  'paste': files('test-paste.c'),
}
