# Each test's arguments to executable(), beyond its own file.
units = {
  'altitude': {},
  'audit': {},
  'instance': {},
  'memory': {
    'sources': 'tour.c',
    'link_args': '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free',
  },
  'mountain': {},
  'numbers': {'sources': '../../src/show/number.c'},
  'placement': {},
  'predicates': {'c_args': ['-ffp-contract=off', '-frounding-math']},
  'solve': {},
}
foreach name, arguments : units
  test(name, executable(name, name + '.c', dependencies: support_dep, kwargs: arguments),
    env: test_env, suite: 'unit', timeout: 300,
  )
endforeach

test('predicates-fused',
  executable('predicates-fused', 'predicates.c', dependencies: support_dep,
    c_args: ['-ffp-contract=fast', '-frounding-math', cc.get_supported_arguments('-mfma')],
  ),
  suite: 'unit', timeout: 300,
)
test('threads',
  executable('threads', 'threads.c', 'tour.c', dependencies: [support_dep, dependency('threads')]),
  suite: 'threads', timeout: 300,
)
