# A folder's tests are a suite of the same name. It lists plain ones here: NAME.c in c_tests, and
# test_NAME.py in python_tests.
foreach folder : [
  'base',
  'exact',
  'terrain',
  'io',
  'solve',
  'view',
  'audit',
  'altitude',
  'generate',
  'approx',
  'crosscheck',
  'picture',
]
  c_tests = []
  python_tests = []
  subdir(folder)
  foreach name : c_tests
    test(folder + '-' + name,
      executable(folder + '-' + name, folder / name + '.c', dependencies: support_dep),
      env: test_env, suite: folder, timeout: 300,
    )
  endforeach
  foreach name : python_tests
    test(folder + '-' + name, python, args: files(folder / 'test_' + name + '.py'),
      env: test_env, depends: programs, suite: folder, timeout: 300,
    )
  endforeach
endforeach

# These two take a tour of the whole library.
test('memory',
  executable('memory', 'memory.c', 'tour.c', dependencies: support_dep,
    link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free',
  ),
  env: test_env, suite: 'memory', timeout: 300,
)
test('threads',
  executable('threads', 'threads.c', 'tour.c', dependencies: [support_dep, dependency('threads')]),
  suite: 'threads', timeout: 300,
)
