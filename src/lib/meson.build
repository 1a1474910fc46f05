# Each folder adds to library_sources, and includes only the folders before it.
library_sources = check_sources
foreach folder : [
  'base',
  'exact',
  'terrain',
  'io',
  'solve',
  'certify',
  'view',
  'audit',
  'altitude',
  'generate',
  'approx',
  'crosscheck',
  'picture',
]
  subdir(folder)
endforeach
library_deps = [gmp_dep, mpfr_dep, expat_dep, math_dep]

# With its internal names, for the tests and benchmarks.
internal_arguments = {
  'sources': library_sources,
  'include_directories': [public_include, source_include],
  'dependencies': library_deps,
  'gnu_symbol_visibility': 'hidden',
  'pic': true,
}
internal_library = static_library('atg-internal', c_args: strict_args, kwargs: internal_arguments)
internal_dep = declare_dependency(
  link_with: internal_library,
  include_directories: [public_include, source_include],
  dependencies: library_deps,
)
library_objects = internal_library.extract_all_objects(recursive: false)

# Hidden names would still clash with a caller's in a static link. So where the tools allow, the
# archive holds one object in which they are local.
objcopy = find_program('objcopy', required: false)
sealed_objects = library_objects
if objcopy.found() and not get_option('b_lto') and host_machine.system() != 'darwin'
  merged = custom_target(input: library_objects, output: 'merged.o',
    command: [cc.cmd_array(), '-r', '-nostdlib', '-o', '@OUTPUT@', '@INPUT@'],
  )
  sealed_objects = custom_target(input: merged, output: 'atg.o',
    command: [objcopy, '--localize-hidden', '@INPUT@', '@OUTPUT@'],
  )
  static_arguments = {'sources': sealed_objects}
else
  static_arguments = {'objects': library_objects}
endif

kind = get_option('default_library')
static_atg = static_library('atg', kwargs: static_arguments,
  dependencies: library_deps,
  pic: true,
  install: kind != 'shared' and not wheel,
)
if wheel
  subdir_done()
endif

public_library = static_atg
if kind != 'static'
  shared_atg = shared_library('atg', objects: library_objects,
    dependencies: library_deps,
    version: meson.project_version(),
    soversion: '1',
    install: true,
  )
  public_library = shared_atg
endif

atg_dep = declare_dependency(
  link_with: public_library,
  include_directories: public_include,
  dependencies: gmp_dep,
)
meson.override_dependency('atg', atg_dep)
import('pkgconfig').generate(public_library,
  name: 'atg',
  description: 'Exact altitude terrain guarding',
  requires: gmp_dep,
  libraries_private: [mpfr_dep, expat_dep, math_dep],
)
