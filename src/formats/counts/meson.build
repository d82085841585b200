formats_sources += files(
  'table/delimited.c',
  'table/table.c',
)
