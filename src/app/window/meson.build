app_sources += files(
  'job-bar.c',
  'outcome.c',
  'recent-files.c',
  'scenario-bar.c',
  'start-page.c',
  'window-actions.c',
  'window-export.c',
  'window-open.c',
  'window-recovery.c',
  'window-save.c',
  'window.c',
  'workspace.c',
)
