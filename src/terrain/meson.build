library_sources += files(
  'draft.c',
  'equal.c',
  'instance.c',
  'points.c',
  'standard.c',
  'validate.c',
)
