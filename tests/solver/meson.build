unit_tests += {
  'exhaustive': files('exhaustive.c', 'test-exhaustive.c'),
  'paper-brute-force': files('test-paper-brute-force.c'),
}
