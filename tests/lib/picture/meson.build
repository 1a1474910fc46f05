python_tests = ['audits', 'files', 'solutions', 'staircases', 'trials', 'views']
