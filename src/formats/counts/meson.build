formats_sources += files(
  'cells/delimited.c',
  'cells/cells.c',
)
