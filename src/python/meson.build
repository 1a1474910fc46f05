# An empty name finds the interpreter that meson-python has chosen.
interpreter = import('python').find_installation(get_option('python'), pure: false)
package_sources = files(
  'native/array.c',
  'native/call.c',
  'native/crosscheck.c',
  'native/instance.c',
  'native/module.c',
  'native/number.c',
  'native/points.c',
  'native/sight.c',
  'native/solve.c',
  'native/solver.c',
  'native/source.c',
  'native/text.c',
  'native/watch.c',
)
subdir('atg')
# With this on its path, the interpreter imports the package as it was built.
package_path = meson.current_build_dir()
