ui_resources = []
foreach part : ['count-import', 'editor', 'pages', 'utdf-import', 'window']
  ui_resources += gnome.compile_resources(part + '-resources', part / 'resources.xml',
    source_dir: part, c_name: 'gs_' + part.underscorify())
endforeach
