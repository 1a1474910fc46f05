/* What the Check suites share. Each suite is a program that defines add_tests. */
#ifndef TESTS_SUPPORT_H
#define TESTS_SUPPORT_H

#include <check.h>

#include <atg/atg.h>

void add_tests(TCase *tests);

/* A fresh context for each test. */
extern atg_context *context;

#define assert_ok(call)                                                                            \
    do {                                                                                           \
        if ((call) != ATG_OK) {                                                                    \
            ck_abort_msg("%s: %s", #call, atg_context_message(context));                           \
        }                                                                                          \
    } while (0)

/* Like ck_assert_msg, which writes to a pipe even when it passes, and so is slow in a loop. */
#define require(condition, ...)                                                                    \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            ck_abort_msg(__VA_ARGS__);                                                             \
        }                                                                                          \
    } while (0)

/* The call fails with this status, and its message holds these words. */
void assert_fails(atg_status got, atg_status status, const char *words);

/* `base` times the environment variable ATG_TEST_SCALE. */
size_t trials(size_t base);

/* A seeded stream of random numbers, which starts afresh in each test. */
uint64_t random_bits(void);
long random_between(long least, long most);

/* Points from text such as "0 0  2 3  8/3 4": integers and fractions, x then y. */
atg_points *points_of(const char *text);

/* Points in that form, in a static buffer that holds the last four results. */
const char *text_of(const atg_points *points);

/* A terrain with a horizontal line. */
atg_instance *instance_of(const char *vertices, const char *altitude);

/* A tie-rich terrain on a tiny grid, of 2 to `most` vertices. It may have walls, and the line is
 * horizontal and may touch it. */
atg_instance *random_instance(long most);

/* The image of an instance under a random invertible affine map with small integer entries. */
atg_instance *random_affine_image(const atg_instance *instance);

/* Its parts. (x, y) becomes (m0 x + m1 y + m4 w, m2 x + m3 y + m5 w). */
void random_affine_map(long m[6]);
void affine_point(mpq_ptr x, mpq_ptr y, const long m[6], long w);
atg_instance *affine_image(const atg_instance *instance, const long m[6]);

/* An instance's .atg text, for a failure's message. The buffer is static. */
const char *describe(const atg_instance *instance);

#endif
