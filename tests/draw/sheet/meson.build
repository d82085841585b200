unit_tests += {
  'charts': files('test-charts.c'),
  'diagram': files('plans.c', 'test-diagram.c'),
  'sheet': files('pdf.c', 'plans.c', 'test-sheet.c'),
  'tables': files('plans.c', 'test-tables.c'),
}
