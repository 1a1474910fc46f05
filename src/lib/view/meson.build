library_sources += files(
  'coverage.c',
  'eye.c',
  'eye_list.c',
  'ground.c',
  'pieces.c',
  'ring.c',
  'sight.c',
  'skyline.c',
  'sorted_guards.c',
  'view.c',
)
