foreach name : [
  'instance',
  'mountain',
]
  test(name, executable(name, name + '.c', dependencies: support_dep),
    env: test_env, suite: 'unit', timeout: 300,
  )
endforeach
