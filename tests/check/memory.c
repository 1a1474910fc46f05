/* Fails each of the checker's allocations in turn, through the linker's --wrap. */
#include "support.h"

#include <stdlib.h>
#include <string.h>

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *block, size_t size);
void __wrap_free(void *block);

typedef struct {
    long calls, live;
    size_t largest;
} tally;

static tally heap;
static long doomed_call; /* counted from 1; 0 fails none */

static bool is_granted(size_t size, bool new_block) {
    if (++heap.calls == doomed_call)
        return false;
    heap.live += new_block;
    heap.largest = size > heap.largest ? size : heap.largest;
    return true;
}

void *__wrap_malloc(size_t size) {
    return is_granted(size, true) ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size) {
    return is_granted(count * size, true) ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *block, size_t size) {
    return is_granted(size, !block) ? __real_realloc(block, size) : NULL;
}

void __wrap_free(void *block) {
    heap.live -= block != NULL;
    __real_free(block);
}

/* Check allocates too, so the tally is copied before any assertion. */
static tally measure(const char *text, bool exhaustive, long doomed, check_report *report) {
    heap = (tally){0};
    doomed_call = doomed;
    check_run(&(check_request){.text = text, .length = strlen(text), .exhaustive = exhaustive},
              report);
    doomed_call = 0;
    return heap;
}

static void fail_each_allocation(const char *text, bool exhaustive, check_outcome outcome) {
    check_report report;
    tally normal = measure(text, exhaustive, 0, &report);
    ck_assert_int_eq(report.outcome, outcome);
    ck_assert_int_eq(normal.live, 1); /* the message */
    free(report.message);
    for (long doomed = 1; doomed <= normal.calls; doomed++) {
        tally starved = measure(text, exhaustive, doomed, &report);
        ck_assert_int_eq(starved.live, 0);
        ck_assert_int_eq(report.outcome, CHECK_NO_MEMORY);
        ck_assert_ptr_null(report.message);
        ck_assert_ptr_null(report.rule);
    }
}

#define BIG "123456789012345678901234567890"

static const struct {
    const char *text;
    check_outcome outcome;
} cases[] = {
    {EXAMPLE, CHECK_VERIFIED},
    {HEADER LINE VERTICES "end\n", CHECK_REJECTED},
    {HEADER LINE VERTICES GUARDS "end\n", CHECK_REJECTED},
    {HEADER LINE VERTICES GUARDS, CHECK_MALFORMED},
    {HEADER LINE VERTICES "guards 999999999\n", CHECK_LIMIT},
    /* Big numbers need blocks: for their digits, in the line, and in a list. */
    {HEADER "line 0 4 4 " BIG "\n" VERTICES "end\n", CHECK_REJECTED},
    {HEADER LINE "vertices 1\n0 1/" BIG "\nend\n", CHECK_REJECTED},
};

START_TEST(failed_allocation_is_reported) {
    fail_each_allocation(cases[_i].text, false, cases[_i].outcome);
    fail_each_allocation(cases[_i].text, true, cases[_i].outcome);
}
END_TEST

START_TEST(growing_list_survives_failure) {
    char *text = repeated(HEADER LINE VERTICES "guards 3000\n", "8/3 4\n", 3000, "end\n");
    fail_each_allocation(text, false, CHECK_REJECTED);
    check_report report;
    tally used = measure(text, false, 0, &report);
    ck_assert_int_lt(used.calls, 30); /* far from one for each coordinate */
    ck_assert_uint_eq(report.upper, 3000);
    free(report.message);
    free(text);
}
END_TEST

static size_t supplied;

static void *supply(size_t size) {
    supplied += size;
    return malloc(size);
}

START_TEST(points_go_into_the_callers_memory) {
    char *text = repeated(HEADER LINE VERTICES "guards 3000\n", "1/" BIG " 4\n", 3000, "end\n");
    check_report report;
    check_run(&(check_request){.text = text, .length = strlen(text), .allocate = supply}, &report);
    ck_assert_uint_eq(report.guards, 3000);
    ck_assert_uint_gt(supplied, 3000UL * 100); /* each has two big integers */
    free(report.message);
    free(text);
}
END_TEST

START_TEST(declared_count_allocates_nothing) {
    check_report report;
    tally used = measure(HEADER LINE "vertices 100000000\n0 0\n4 0\nend\n", false, 0, &report);
    ck_assert_int_eq(report.outcome, CHECK_MALFORMED);
    ck_assert_uint_lt(used.largest, 100000);
    free(report.message);
}
END_TEST

void add_memory_tests(TCase *tests) {
    tcase_add_loop_test(tests, failed_allocation_is_reported, 0, COUNT(cases));
    tcase_add_test(tests, growing_list_survives_failure);
    tcase_add_test(tests, points_go_into_the_callers_memory);
    tcase_add_test(tests, declared_count_allocates_nothing);
}
