source_include = include_directories('.', 'lib')
program_sources = []

subdir('check')
subdir('proof')
subdir('lib')
if wheel or get_option('python') != ''
  subdir('python')
endif
if wheel
  subdir_done()
endif
subdir('cli')

# The program sees the public API only. It links statically, so it runs from any prefix.
atg_exe = executable('atg', program_sources,
  include_directories: [public_include, source_include],
  link_with: static_atg,
  dependencies: library_deps,
  c_args: strict_args,
  install: true,
)
atg_check_exe = executable('atg-check', check_sources, check_main,
  dependencies: gmp_dep,
  c_args: strict_args,
  install: true,
)
