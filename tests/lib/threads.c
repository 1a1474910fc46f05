/* Threads with their own contexts, sharing one instance. CI runs this under ThreadSanitizer. */
#include <pthread.h>

#include <mpfr.h>

#include "judge.h"
#include "tour.h"

typedef struct {
    const atg_instance *shared;
    atg_status status;
    size_t digest;
} job;

static void *work(void *data) {
    job *j = data;
    atg_context *own = atg_context_new();
    for (size_t round = 0; round < 10 && j->status == ATG_OK; round++) {
        j->status = tour(own, j->shared, &j->digest);
    }
    atg_context_free(own);
    mpfr_free_cache();
    return NULL;
}

START_TEST(threads_get_what_one_thread_gets) {
    enum { THREADS = 4 };
    atg_instance *chain = generated("chain", 200, 1);
    job alone = {chain, ATG_OK, 0};
    job jobs[THREADS];
    pthread_t threads[THREADS];
    for (size_t i = 0; i < THREADS; i++) {
        jobs[i] = alone;
        ck_assert_int_eq(pthread_create(&threads[i], NULL, work, &jobs[i]), 0);
    }
    work(&alone);
    for (size_t i = 0; i < THREADS; i++) {
        ck_assert_int_eq(pthread_join(threads[i], NULL), 0);
        ck_assert_int_eq(jobs[i].status, ATG_OK);
        ck_assert_uint_eq(jobs[i].digest, alone.digest);
    }
    atg_instance_free(chain);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, threads_get_what_one_thread_gets);
}
