c_tests = ['instance', 'mountain']
