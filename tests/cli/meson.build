# Each test-NAME.c runs the real greensplit-cli.
cli_tests = [
  'cases',
  'counts',
  'export',
  'field-faults',
  'import-utdf',
  'solve',
  'usage',
]

harness_dep = declare_dependency(
  link_with: static_library('harness', 'harness.c', dependencies: support_dep),
  dependencies: support_dep,
)
foreach name : cli_tests
  test('cli-' + name, executable('test-' + name, 'test-' + name + '.c', dependencies: harness_dep),
    args: ['--tap', '-k'], protocol: 'tap', env: test_env, depends: [cli, catalogs], suite: 'cli', timeout: 300)
endforeach
