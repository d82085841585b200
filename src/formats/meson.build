formats_sources = files('file-io.c', 'locations.c', 'numbers.c')
subdir('counts')
subdir('project')
subdir('results')
subdir('sumo')
subdir('utdf')

formats_libs = [
  core_dep,
  dependency('libxml-2.0', include_type: 'system'),
  dependency('libgsf-1', include_type: 'system'),
  dependency('zlib', include_type: 'system'),
  cc.find_library('csv'),
]
formats_dep = declare_dependency(
  link_with: static_library('formats', formats_sources, dependencies: formats_libs),
  dependencies: formats_libs,
)
