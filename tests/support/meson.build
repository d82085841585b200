support_libs = [draw_dep, formats_dep, dependency('json-glib-1.0', include_type: 'system')]
support_dep = declare_dependency(
  link_with: static_library('support', 'edits.c', 'fixtures.c', 'plans.c', 'random-project.c', 'soundness.c', 'workbooks.c', dependencies: support_libs),
  include_directories: include_directories('..'),
  dependencies: support_libs,
)
