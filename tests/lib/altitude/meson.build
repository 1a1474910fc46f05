c_tests = ['altitude']
