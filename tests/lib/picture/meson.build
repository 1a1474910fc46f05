python_tests = ['audits', 'files', 'solutions', 'staircases', 'views']
