app_sources += files(
  'form.c',
  'help.c',
  'logo-row.c',
  'preferences.c',
  'print-preview.c',
  'printing.c',
  'project-details.c',
  'prompts.c',
  'scenario-details.c',
)
