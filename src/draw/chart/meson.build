draw_sources += files(
  'chart-draw.c',
  'chart-frame.c',
  'chart.c',
  'sweep-charts.c',
)
