c_tests = ['audit']
