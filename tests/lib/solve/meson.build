c_tests = ['placement', 'solve']
