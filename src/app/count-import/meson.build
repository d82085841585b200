app_sources += files('count-import-dialog.c', 'day-chooser.c', 'mapping-view.c', 'peak-card.c', 'volume-plot.c')
