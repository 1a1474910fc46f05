foreach name : ['cases', 'solve', 'check', 'audit', 'view', 'altitude', 'files', 'usage', 'fixtures', 'real',
                'long_numbers']
  test(name, python, args: files('test_' + name + '.py'),
    env: test_env, depends: programs, suite: 'cli', timeout: 300,
  )
endforeach
