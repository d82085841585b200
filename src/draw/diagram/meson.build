draw_sources += files(
  'arrows.c',
  'bar-painter.c',
  'diagram-draw.c',
  'diagram.c',
  'intervals.c',
)
