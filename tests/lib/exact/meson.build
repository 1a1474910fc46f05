c_tests = ['numbers']

# The filter is inline, so its test is built both without and with fused multiply-add.
foreach name, c_args : {
  'predicates': ['-ffp-contract=off'],
  'predicates-fused': ['-ffp-contract=fast', cc.get_supported_arguments('-mfma')],
}
  test('exact-' + name,
    executable(name, 'predicates.c', dependencies: support_dep, c_args: c_args + '-frounding-math'),
    env: test_env, suite: 'exact', timeout: 300,
  )
endforeach
