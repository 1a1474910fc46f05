python = find_program('python3')
test_env = {
  'ATG': atg_exe.full_path(),
  'ATG_CHECK': atg_check_exe.full_path(),
  'ATG_SOURCE': meson.project_source_root(),
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
}
programs = [atg_exe, atg_check_exe]

support_library = static_library('support', 'support/main.c', 'support/support.c',
  dependencies: [internal_dep, check_dep],
)
support_dep = declare_dependency(
  link_with: support_library,
  include_directories: include_directories('support'),
  dependencies: [internal_dep, check_dep],
)

subdir('check')
subdir('lib')
subdir('cli')
subdir('fuzzers')
subdir('release')
