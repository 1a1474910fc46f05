# The plain greedy is one source, built once for each kind of number.
baselines = []
foreach kind, arguments : {'double': [], 'mpq': ['-DPLAIN_MPQ']}
  baselines += static_library('plain-' + kind, 'plain.c',
    dependencies: internal_dep, c_args: strict_args + arguments,
  )
endforeach

executable('measure', 'measure.c', link_with: baselines, dependencies: internal_dep,
  c_args: strict_args,
)

if add_languages('cpp', required: false, native: false)
  if meson.get_compiler('cpp').has_header('CGAL/Triangular_expansion_visibility_2.h')
    executable('cgal-check', 'cgal_check.cpp', dependencies: [gmp_dep, mpfr_dep],
      build_by_default: false, cpp_args: '-DNDEBUG',
      override_options: ['cpp_std=c++17', 'optimization=2', 'warning_level=1'],
    )
  endif
endif
