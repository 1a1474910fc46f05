c_tests = ['audit', 'anywhere']
