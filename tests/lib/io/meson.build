c_tests = ['guards', 'numbers']
python_tests = ['exports', 'formats', 'limits', 'real', 'tables']

if cc.has_link_argument('-Wl,--wrap=atg_version')
  test('io-memory',
    executable('io-memory', 'memory.c', dependencies: support_dep,
      link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free',
    ),
    env: test_env, suite: 'io', timeout: 300,
  )
endif
