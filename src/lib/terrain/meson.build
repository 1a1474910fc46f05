library_sources += files(
  'draft.c',
  'effort.c',
  'equal.c',
  'instance.c',
  'mountain.c',
  'mountain_contact.c',
  'mountain_outline.c',
  'mountain_up.c',
  'points.c',
  'standard.c',
  'validate.c',
)
