unit_tests += {
  'capacity': files('test-capacity.c'),
  'published': files('test-published.c'),
  'review': files('test-review.c'),
}
