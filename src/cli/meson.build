cli_sources = files(
  'command-import-utdf.c',
  'command.c',
  'main.c',
)

cli = executable('greensplit-cli', cli_sources, dependencies: [draw_dep, formats_dep], install: true)
