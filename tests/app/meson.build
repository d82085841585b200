foreach name : ['document', 'files']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: [document_dep, support_dep]),
    args: ['--tap', '-k'], protocol: 'tap', env: test_env, suite: 'unit', timeout: 300)
endforeach

# Each drives the real window on a private desktop; driver.py says how.
window_tests = [
  'count-import',
  'editor',
  'main-job',
  'no-lost-work',
  'pages',
  'spanish',
  'window',
  'utdf-import',
]

foreach name : window_tests
  test('window-' + name, find_program('../headless'),
    args: ['/usr/bin/python3', files('test_' + name.underscorify() + '.py')],
    env: {'GREENSPLIT': greensplit.full_path(), 'PYTHONDONTWRITEBYTECODE': '1'},
    depends: [greensplit, catalogs], protocol: 'tap', suite: name == 'main-job' ? name : 'window', timeout: 600,
    # The longest go first, so that the short ones fill the end.
    priority: 1)
endforeach

test('number-text',
  executable('test-number-text', 'test-number-text.c', '../../src/app/number-text.c', dependencies: support_dep),
  args: ['--tap', '-k'], protocol: 'tap', env: test_env, suite: 'unit')

test('volume-clipboard',
  executable('test-volume-clipboard', 'test-volume-clipboard.c', dependencies: [app_dep, support_dep]),
  args: ['--tap', '-k'], protocol: 'tap', env: test_env, suite: 'unit')
