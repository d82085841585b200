draw_sources += files(
  'capacity-table.c',
  'comparison-table.c',
  'rating-cells.c',
  'saturation-table.c',
  'table.c',
  'timing-table.c',
)
