formats_sources += files('demand.c', 'program.c', 'roads.c', 'sumo.c')
