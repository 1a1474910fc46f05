python = find_program('python3')
test_env = {
  'ATG': atg_exe.full_path(),
  'ATG_CHECK': atg_check_exe.full_path(),
  'ATG_SOURCE': meson.project_source_root(),
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
}
programs = [atg_exe, atg_check_exe]

# A release has no assertions, so its C tests get a copy of the library that has them.
ndebug = get_option('b_ndebug')
released = ndebug == 'if-release' ? get_option('buildtype') in ['release', 'plain'] : ndebug == 'true'
if released
  asserting_library = static_library('atg-asserting', c_args: strict_args + '-UNDEBUG',
    kwargs: internal_arguments,
  )
else
  asserting_library = internal_library
endif
asserting_dep = declare_dependency(
  link_with: asserting_library,
  compile_args: '-UNDEBUG',
  include_directories: [public_include, source_include],
  dependencies: library_deps,
)

support_library = static_library('support', 'support/main.c', 'support/support.c',
  dependencies: [asserting_dep, check_dep],
)
support_dep = declare_dependency(
  link_with: support_library,
  include_directories: include_directories('support'),
  dependencies: [asserting_dep, check_dep],
)

subdir('check')
subdir('lib')
subdir('cli')
subdir('python')
subdir('fuzzers')
subdir('release')
