library_sources += files(
  'band.c',
  'coverage.c',
  'eye.c',
  'eye_list.c',
  'ground.c',
  'pieces.c',
  'region.c',
  'ring.c',
  'sight.c',
  'skyline.c',
  'sorted_guards.c',
  'view.c',
)
