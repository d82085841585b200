foreach name : ['cities', 'files', 'layout', 'timing']
  unit_tests += {'utdf-' + name: files('test-utdf-' + name + '.c', 'imports.c')}
endforeach
