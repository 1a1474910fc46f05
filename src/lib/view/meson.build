library_sources += files(
  'pieces.c',
  'sight.c',
  'sorted_guards.c',
)
