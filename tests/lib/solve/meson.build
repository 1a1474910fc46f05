c_tests = ['placement', 'progress', 'solve', 'stop']
