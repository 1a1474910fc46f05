c_tests = ['generated', 'guards', 'numbers']
python_tests = ['doubts', 'exports', 'formats', 'limits', 'marks', 'real', 'tables', 'tracks', 'units']

if cc.has_link_argument('-Wl,--wrap=atg_version')
  test('io-memory',
    executable('io-memory', 'memory.c', dependencies: support_dep,
      link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free',
    ),
    env: test_env, suite: 'io', timeout: 300,
  )
endif
