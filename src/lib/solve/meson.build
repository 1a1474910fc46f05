library_sources += files(
  'deadline.c',
  'events.c',
  'frame.c',
  'greedy.c',
  'guards.c',
  'marks.c',
  'placement.c',
  'reach.c',
  'solution.c',
  'solver.c',
  'sweep.c',
  'witness.c',
)
