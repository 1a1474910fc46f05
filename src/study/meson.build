library_sources += files(
  'generate.c',
  'generate_degenerate.c',
  'generate_landscapes.c',
)
