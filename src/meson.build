config = configuration_data()
config.set_quoted('GS_APP_ID', app_id)
config.set_quoted('GS_VERSION', meson.project_version())
config.set_quoted('GS_DATA_DIR', get_option('prefix') / get_option('datadir'))
config.set_quoted('GETTEXT_PACKAGE', 'greensplit')
configure_file(output: 'config.h', configuration: config)

src_include = include_directories('.')

subdir('model')
subdir('analysis')
subdir('solver')
core_libs = [
  dependency('gio-2.0', version: '>= 2.74', include_type: 'system'),
  cc.find_library('glpk'),
  cc.find_library('m'),
]
if get_option('b_sanitize') == 'thread'
  core_libs += declare_dependency(link_with: shared_library('thread-annotations',
    '../tests/support/thread-annotations.c', dependencies: core_libs))
endif
core_dep = declare_dependency(
  link_with: static_library('core', model_sources, analysis_sources, solver_sources,
    include_directories: src_include, dependencies: core_libs),
  include_directories: src_include,
  dependencies: core_libs,
)

subdir('formats')
subdir('draw')
subdir('cli')
subdir('app')
