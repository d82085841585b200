app_sources = files('application.c', 'settings.c')
subdir('count-import')
subdir('dialogs')
subdir('editor')
subdir('pages')
subdir('utdf-import')
subdir('window')

# An open project, without any widget.
document_libs = [draw_dep, formats_dep]
document_dep = declare_dependency(
  link_with: static_library('document',
    'document.c', 'draft.c', 'export.c', 'history.c', 'origin.c', 'scenario-edit.c', 'snapshot.c',
    dependencies: document_libs),
  dependencies: document_libs,
)

app_libs = [
  document_dep,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]

# Resources register themselves and nothing refers to them, so the linker must take the whole library.
app_dep = declare_dependency(
  link_whole: static_library('app', app_sources, ui_resources, dependencies: app_libs),
  dependencies: app_libs,
)
schema = app_id + '.gschema.xml'
compiled_schemas = gnome.compile_schemas(depend_files: schema)
greensplit = executable('greensplit', 'main.c', link_depends: compiled_schemas,
  dependencies: app_dep, install: true)

install_data(schema, install_dir: get_option('datadir') / 'glib-2.0/schemas')
gnome.post_install(glib_compile_schemas: true)

configure_file(input: 'uninstalled.ini.in', output: 'uninstalled.ini',
  configuration: {'SOURCE': meson.project_source_root(), 'BUILD': meson.project_build_root()})
