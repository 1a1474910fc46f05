c_tests = ['placement', 'solve', 'stop']
