fuzz_sources = files(
  'answer.c',
  'campaign.c',
  'judge.c',
  'outcome.c',
  'plan.c',
  'pool.c',
  'probe.c',
  'probe_images.c',
  'probe_judges.c',
  'probe_placements.c',
  'process.c',
  'ruler.c',
  'shell.c',
  'shrink.c',
  'sketch.c',
  'stop.c',
)
program_sources += fuzz_sources
