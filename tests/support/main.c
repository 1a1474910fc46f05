#include <stdlib.h>

#include <mpfr.h>

#include "support.h"

atg_context *context;

static void set_up(void) {
    context = atg_context_new();
}

static void tear_down(void) {
    atg_context_free(context);
    mpfr_free_cache();
}

int main(int argc, char **argv) {
    Suite *suite = suite_create(argc > 0 ? argv[0] : "atg");
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, 0); /* Meson keeps the time */
    tcase_add_checked_fixture(tests, set_up, tear_down);
    add_tests(tests);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    bool passed = srunner_ntests_failed(runner) == 0 && srunner_ntests_run(runner) > 0;
    srunner_free(runner);
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
