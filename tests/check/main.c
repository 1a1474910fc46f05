/* Runs the checker's tests. CK_RUN_CASE picks one group. */
#include "support.h"

#include <stdlib.h>

int main(void) {
    static const struct {
        const char *name;
        void (*add)(TCase *);
    } groups[] = {{"syntax", add_syntax_tests}, {"rules", add_rule_tests},
                  {"memory", add_memory_tests}, {"integers", add_integer_tests},
                  {"cost", add_cost_tests},     {"random", add_random_tests}};
    Suite *suite = suite_create("checker");
    for (int i = 0; i < COUNT(groups); i++) {
        TCase *tests = tcase_create(groups[i].name);
        tcase_set_timeout(tests, 0);
        groups[i].add(tests);
        suite_add_tcase(suite, tests);
    }
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_run(runner) > 0 && srunner_ntests_failed(runner) == 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
