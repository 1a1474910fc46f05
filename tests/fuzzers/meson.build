# Each harness replays its corpus as an ordinary test. scripts/fuzz-parsers builds with clang's
# coverage flag, and then each is linked with libFuzzer too.
fuzzing = '-fsanitize=fuzzer-no-link' in get_option('c_args')
corpus = meson.current_source_dir() / 'corpus'
fuzz_library = static_library('fuzz', 'fuzz.c', dependencies: asserting_dep)
replay_library = static_library('replay', 'replay.c', dependencies: asserting_dep)

foreach name : ['atg', 'checker', 'geometry', 'ipe', 'table']
  replay = executable('replay-' + name, name + '.c',
    link_with: [replay_library, fuzz_library], dependencies: asserting_dep,
  )
  test('replay-' + name, replay, args: corpus / name, suite: 'fuzzers', timeout: 300)
  if fuzzing
    executable('fuzz-' + name, name + '.c',
      link_with: fuzz_library, dependencies: asserting_dep, link_args: '-fsanitize=fuzzer',
    )
  endif
endforeach
