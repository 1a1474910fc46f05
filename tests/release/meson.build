release_test = {'env': test_env, 'suite': 'release', 'timeout': 300, 'depends': programs}

test('doc runner', python, args: files('test_docs_runner.py'), kwargs: release_test)
# The list is made when the build is configured, which scripts/test always does.
foreach page : run_command(python, files('test_docs.py'), check: true).stdout().split()
  test(page, python, args: [files('test_docs.py'), page, programs],
    kwargs: release_test + {'suite': 'docs'},
  )
endforeach
