# An interpreter that is not instrumented cannot load an extension that is.
if is_variable('package') and get_option('b_sanitize') == 'none'
  foreach name : ['docs', 'fuzz', 'inputs', 'objects', 'process', 'results']
    test(name, interpreter,
      args: ['-m', 'pytest', '-q', '-p', 'no:cacheprovider', files(f'test_@name@.py')],
      env: test_env + {'PYTHONPATH': package_path},
      depends: [package, programs],
      suite: 'python',
      timeout: 300,
    )
  endforeach
endif
