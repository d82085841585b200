draw_sources = files('figures.c', 'pen.c', 'phasing.c', 'stream.c', 'svg.c', 'theme.c')
subdir('chart')
subdir('diagram')
subdir('table')
subdir('intersection')
subdir('sheet')

draw_libs = [
  core_dep,
  dependency('pangocairo', include_type: 'system'),
  dependency('cairo-pdf', include_type: 'system'),
  dependency('cairo-svg', include_type: 'system'),
]
draw_dep = declare_dependency(
  link_with: static_library('draw', draw_sources, dependencies: draw_libs),
  dependencies: draw_libs,
)
