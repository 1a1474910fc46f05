project('atg', 'c',
  version: '1.1.0',
  meson_version: '>= 1.0.0',
  default_options: ['c_std=c11', 'warning_level=3', 'buildtype=release', 'b_ndebug=if-release',
                    'default_library=both'],
)

cc = meson.get_compiler('c')
fs = import('fs')

add_project_arguments(
  '-D_XOPEN_SOURCE=700',
  '-DATG_VERSION="@0@"'.format(meson.project_version()),
  language: 'c',
)
# Moved as vectors, a point that has just been written word by word stalls the processor.
add_project_arguments(cc.get_supported_arguments('-fno-tree-slp-vectorize'), language: 'c')
strict_args = cc.get_supported_arguments(
  '-Wshadow', '-Wconversion', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wformat=2', '-Wvla',
)

# GMP has had a pkg-config file since 6.2.
gmp_dep = dependency('gmp', version: '>= 6.2.0')
mpfr_dep = dependency('mpfr', version: '>= 4.0.0')
expat_dep = dependency('expat')
math_dep = cc.find_library('m', required: false)

public_include = include_directories('include')
wheel = get_option('wheel')

subdir('src')
if wheel
  subdir_done()
endif

install_subdir('include/atg', install_dir: get_option('includedir'))
# The man pages are made by running the programs.
if meson.can_run_host_binaries()
  subdir('docs/man')
endif

check_dep = dependency('check', required: get_option('tests').disable_auto_if(meson.is_subproject()))
if check_dep.found()
  subdir('tests')
endif
if get_option('bench')
  subdir('bench')
endif
