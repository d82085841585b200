app_sources = []
subdir('count-import')
subdir('editor')
subdir('pages')
subdir('utdf-import')

app_libs = [
  draw_dep,
  formats_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]
