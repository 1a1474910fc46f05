c_tests = ['view']
