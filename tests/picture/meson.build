foreach name : ['solutions', 'audits', 'staircases', 'files']
  test('picture-' + name, python, args: files('test_' + name + '.py'),
    env: test_env, depends: programs, suite: 'picture', timeout: 300,
  )
endforeach
