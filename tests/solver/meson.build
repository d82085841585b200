unit_tests += {
  'exhaustive': files('exhaustive.c', 'test-exhaustive.c'),
  'insight': files('test-insight.c'),
  'milp': files('test-milp.c'),
  'paper-brute-force': files('test-paper-brute-force.c'),
  'phasing': files('test-phasing.c'),
  'properties': files('test-properties.c'),
}
