library_sources += files(
  'altitude.c',
  'audit.c',
  'generate.c',
  'generate_critical.c',
  'generate_degenerate.c',
  'generate_landscapes.c',
  'one_guard.c',
  'posts.c',
  'sight.c',
  'tolerance.c',
  'view.c',
)
