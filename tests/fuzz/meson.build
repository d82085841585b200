# Each fuzz-NAME.c is a target, listed here with the folders under tests/ that seed it.
# Keep an input that once failed in findings/NAME/: the tests replay the seeds and the findings.
fuzz_seeds = {
  'counts': ['formats/counts/samples/text'],
  'paste': ['formats/counts/samples/pastes'],
  'spreadsheet': ['formats/counts/samples/workbooks'],
  'project': ['cases', '../data/examples'],
  'utdf': ['formats/utdf/samples'],
}

foreach name, folders : fuzz_seeds
  seeds = []
  foreach folder : folders + ['fuzz/findings' / name]
    seeds += meson.current_source_dir() / '..' / folder
  endforeach

  if '-fsanitize=fuzzer-no-link' in get_option('c_args')
    fuzzer = executable('fuzz-' + name, 'fuzz-' + name + '.c', dependencies: support_dep,
      link_args: '-fsanitize=fuzzer')
    run_target('run-fuzz-' + name, command: [files('run'), fuzzer, seeds])
  else
    replay = executable('replay-' + name, 'fuzz-' + name + '.c', 'replay.c', dependencies: support_dep)
    test('fuzz-' + name, replay, args: ['--tap', '-k', seeds], protocol: 'tap', env: test_env,
      suite: 'fuzz', timeout: 300)
  endif
endforeach
