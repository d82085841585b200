app_sources += files('signal-list.c', 'signal-preview.c', 'utdf-import-dialog.c')
