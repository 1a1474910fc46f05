program_sources += files(
  'campaign_report.c',
  'cases.c',
  'fuzz.c',
  'pool.c',
  'process.c',
  'replay.c',
  'shell.c',
  'shrink.c',
  'stop.c',
  'subject.c',
  'trial_report.c',
)
