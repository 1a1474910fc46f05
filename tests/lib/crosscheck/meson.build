planted = executable('planted', 'planted.c', dependencies: math_dep, c_args: strict_args)
rounded = executable('rounded', 'rounded.c', dependencies: asserting_dep, c_args: strict_args)
# scripts/fuzz-power builds variants of the reference solver, and this program loads them.
power = executable('power',
  'planted/blind.c', 'planted/blind_bugs.c', 'planted/blind_round.c', 'planted/power.c',
  'planted/rational.c',
  dependencies: [asserting_dep, dependency('dl')], c_args: strict_args, export_dynamic: true,
)
shared_module('reference', 'planted/reference.c', c_args: strict_args)
helpers = {'PLANTED': planted, 'POWER': power, 'ROUNDED': rounded}
names = ['campaigns', 'commands', 'planted', 'shrink', 'tasks']

# The program again, with faults between it and the library for its self-test to find.
if not get_option('b_lto') and cc.has_link_argument('-Wl,--wrap=atg_solve')
  wraps = []
  foreach function : ['atg_solve', 'atg_check', 'atg_audit', 'atg_doubles_needed', 'atg_generate']
    wraps += '-Wl,--wrap=' + function
  endforeach
  helpers += {'SABOTAGED': executable('sabotaged', 'sabotage.c',
    objects: atg_exe.extract_all_objects(recursive: false),
    include_directories: public_include,
    link_with: internal_library,
    dependencies: library_deps,
    link_args: wraps,
  )}
  names += 'self'
endif

crosscheck_env = test_env
crosscheck_programs = programs
foreach variable, program : helpers
  crosscheck_env += {variable: program.full_path()}
  crosscheck_programs += program
endforeach
foreach name : names
  test(name, python, args: files('test_' + name + '.py'),
    env: crosscheck_env, depends: crosscheck_programs, suite: 'crosscheck', timeout: 900,
  )
endforeach

c_tests += ['campaign', 'free_tasks']
