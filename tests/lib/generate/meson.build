python_tests = ['gen']
