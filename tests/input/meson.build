suites = {'guards': [], 'numbers': []}
wrap = '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free'
if cc.has_link_argument('-Wl,--wrap=atg_version')
  suites += {'memory': wrap}
endif
foreach name, link_args : suites
  test('input-' + name,
    executable('input-' + name, name + '.c', dependencies: support_dep, link_args: link_args),
    env: test_env, suite: 'input', timeout: 300,
  )
endforeach

foreach name : ['formats', 'limits', 'real', 'tables']
  test('input-' + name, python, args: files('test_@0@.py'.format(name)),
    env: test_env, depends: programs, suite: 'input', timeout: 300,
  )
endforeach
