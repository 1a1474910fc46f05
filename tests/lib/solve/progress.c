/* Each phase of a large run reports its progress, and ends before the next begins. */
#include <string.h>

#include "support.h"

typedef struct {
    const char *running;
    size_t done;
    char ended[1024]; /* the tasks, each followed by a semicolon */
} journal;

static void note_progress(void *data, const char *task, size_t done, size_t total) {
    journal *j = data;
    require(j->running == NULL ? done < total : strcmp(j->running, task) == 0,
            "%s, at %zu of %zu, does not follow %s", task, done, total, j->ended);
    require(done <= total && (done == total || done >= j->done), "%s goes back", task);
    j->running = done < total ? task : NULL;
    j->done = done < total ? done : 0;
    if (done == total) {
        size_t length = strlen(j->ended);
        snprintf(j->ended + length, sizeof j->ended - length, "%s;", task);
    }
}

static void assert_ended(journal *j, const char *tasks) {
    ck_assert_ptr_null(j->running);
    ck_assert_msg(strstr(j->ended, tasks) == j->ended, "%s", j->ended);
    j->ended[0] = '\0';
}

START_TEST(every_phase_reports_and_ends) {
    journal j = {0};
    atg_context_on_progress(context, note_progress, &j);
    atg_instance *instance;
    assert_ok(atg_generate(context, "noise", 150000, 1, &instance));
    assert_ended(&j, "making vertices;");
    const char *const formats[] = {"atg", "table", "wkt"};
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++) {
        FILE *file = tmpfile();
        atg_instance *copy;
        assert_ok(atg_instance_write(context, instance, formats[i], file));
        ck_assert_int_eq(fseek(file, 0, SEEK_SET), 0);
        assert_ok(atg_instance_read(context, file, formats[i], &copy));
        assert_ended(&j, "reading;");
        atg_instance_free(copy);
        fclose(file);
    }
    atg_instance_free(instance);
    assert_ok(atg_generate(context, "noise", 1000000, 1, &instance));
    assert_ended(&j, "making vertices;");
    atg_solution *solution;
    assert_ok(atg_solve(context, instance, &solution));
    ck_assert_msg(strstr(j.ended, "checking") != NULL, "%s", j.ended);
    assert_ended(&j, "building the tree;placing guards;placing witnesses;");
    atg_solution_free(solution);
    atg_instance_free(instance);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_phase_reports_and_ends);
}
