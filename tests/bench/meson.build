# Each name is a program bench-NAME.c. A script bench-NAME.py or bench-NAME.sh needs no entry.
bench_programs = [
  'redraw',
  'soak',
  'solver',
]

bench_dep = declare_dependency(
  link_with: static_library('measure', 'measure.c', dependencies: support_dep),
  dependencies: support_dep,
)
foreach name : bench_programs
  executable('bench-' + name, 'bench-' + name + '.c', dependencies: bench_dep)
endforeach

# The two programs that bench-window.py compares.
executable('empty-window', 'empty-window.c', dependencies: dependency('libadwaita-1', include_type: 'system'))
executable('window-probe', 'window-probe.c', dependencies: app_dep)
