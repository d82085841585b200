draw_sources += files(
  'arrows.c',
  'diagram-draw.c',
  'diagram.c',
  'intervals.c',
)
