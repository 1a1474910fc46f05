c_tests += ['arithmetic']
