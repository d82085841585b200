unit_tests += {
  'project-errors': files('test-project-errors.c'),
  'project-reader': files('test-project-reader.c'),
  'project-writer': files('test-project-writer.c', 'random-project.c'),
}
