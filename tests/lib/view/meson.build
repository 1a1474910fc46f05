c_tests = ['view', 'region']
