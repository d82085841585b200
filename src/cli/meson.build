cli_sources = files(
  'command-counts.c',
  'batch.c',
  'choices.c',
  'command-evaluate.c',
  'command-export.c',
  'command-import-utdf.c',
  'command-report.c',
  'command-solve.c',
  'command-sweep.c',
  'command.c',
  'findings.c',
  'main.c',
  'plans.c',
  'terminal.c',
  'text-report.c',
)

cli = executable('greensplit-cli', cli_sources, dependencies: [draw_dep, formats_dep], install: true)
