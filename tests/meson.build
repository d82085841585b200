test_env = environment({
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'G_TEST_BUILDDIR': meson.current_build_dir(),
  'G_SLICE': 'always-malloc',
  'LC_ALL': 'C.UTF-8',
})
subdir('support')

# Each folder adds its programs as name: sources.
unit_tests = {'file-io': files('formats/test-file-io.c')}
subdir('model')
subdir('analysis')
subdir('solver')
subdir('formats/counts')
subdir('formats/project')
subdir('formats/results')
subdir('formats/sumo')
subdir('formats/utdf')
subdir('draw/intersection')
subdir('draw/sheet')

foreach name, sources : unit_tests
  test(name, executable('test-' + name, sources, dependencies: support_dep),
    args: ['--tap', '-k'], protocol: 'tap', env: test_env, suite: 'unit', timeout: 300)
endforeach

subdir('cli')
subdir('app')
subdir('bench')
subdir('fuzz')
