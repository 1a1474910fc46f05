library_sources += files(
  'deadline.c',
  'events.c',
  'frame.c',
  'greedy.c',
  'guards.c',
  'intercept.c',
  'marks.c',
  'placement.c',
  'solution.c',
  'solver.c',
  'sweep.c',
  'witness.c',
)
