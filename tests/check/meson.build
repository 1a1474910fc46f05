# The checker is compiled in, so that --wrap reaches its allocations. LTO would undo the wrapping.
checker_tests = executable('test-checker',
  'cost.c', 'integers.c', 'main.c', 'memory.c', 'oracle.c', 'random.c', 'rules.c', 'support.c',
  'syntax.c', check_sources,
  dependencies: [check_dep, gmp_dep],
  link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free',
  override_options: ['b_lto=false'])

foreach group : ['syntax', 'rules', 'memory', 'integers', 'cost', 'random']
  test('checker-' + group, checker_tests, env: {'CK_RUN_CASE': group}, suite: 'checker',
    timeout: 600)
endforeach

test('checker-program', python, args: [files('program.py'), atg_check_exe], suite: 'checker',
  timeout: 600)
