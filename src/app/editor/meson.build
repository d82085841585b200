app_sources += files('../number-field.c', '../number-text.c')
