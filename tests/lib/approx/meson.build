python_tests = ['approx']
