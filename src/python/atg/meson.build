modules = [
  '__init__.py',
  '_altitude.py',
  '_approx.py',
  '_audit.py',
  '_call.py',
  '_check.py',
  '_doubts.py',
  '_drawing.py',
  '_errors.py',
  '_failure.py',
  '_fuzz.py',
  '_geometry.py',
  '_instance.py',
  '_make.py',
  '_native.pyi',
  '_numbers.py',
  '_points.py',
  '_report.py',
  '_rows.py',
  '_solve.py',
  '_solver.py',
  '_view.py',
  'py.typed',
]

# The library is linked in, and its names stay inside, so that no other copy of it can interfere.
package = [interpreter.extension_module('_native', package_sources,
  include_directories: public_include,
  link_with: static_atg,
  link_args: cc.get_supported_link_arguments('-Wl,--exclude-libs,ALL'),
  dependencies: [interpreter.dependency(include_type: 'system'), gmp_dep],
  c_args: strict_args,
  subdir: 'atg',
  install: wheel,
)]

if wheel
  interpreter.install_sources(modules, subdir: 'atg', pure: false)
else
  foreach module : modules
    package += fs.copyfile(module)
  endforeach
endif
