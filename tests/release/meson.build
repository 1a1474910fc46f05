release_test = {'env': test_env, 'suite': 'release', 'timeout': 300, 'depends': programs}

test('verify.py', python, args: files('test_verify.py'), kwargs: release_test)

if is_variable('man_pages')
  test('man pages and completion', python, args: [files('test_help.py'), man_pages],
    kwargs: release_test,
  )
endif

# Instrumented code has symbols and globals of its own.
instrumented = get_option('b_sanitize') != 'none' or get_option('b_coverage')
has_cpp = add_languages('cpp', required: false, native: false)
if is_variable('shared_atg') and has_cpp and not instrumented
  test('library', python,
    args: [files('test_library.py'), shared_atg, static_atg, ' '.join(cc.cmd_array()),
           ' '.join(meson.get_compiler('cpp').cmd_array()), released ? 'release' : 'asserting'],
    kwargs: release_test,
  )
  test('old programs', python,
    args: [files('test_compatible.py'), shared_atg, ' '.join(cc.cmd_array())],
    kwargs: release_test,
  )
endif

test('doc runner', python, args: files('test_docs_runner.py'), kwargs: release_test)
# The list is made when the build is configured, which scripts/test always does.
foreach page : run_command(python, files('test_docs.py'), check: true).stdout().split()
  test(page, python, args: [files('test_docs.py'), page, programs],
    kwargs: release_test + {'suite': 'docs'},
  )
endforeach

# These build the project afresh, so they start first.
install_test = {'suite': 'install', 'timeout': 900, 'priority': 1}
test('tarball and clone', find_program('../../scripts/test-install'), kwargs: install_test)
test('scripts', python, args: files('test_scripts.py'), env: test_env, kwargs: install_test)
test('subproject', find_program('test_subproject.sh'),
  args: [meson.project_source_root(), atg_check_exe], kwargs: install_test,
)
