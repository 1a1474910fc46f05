/* Fails each of the library's own allocations in turn. The linker sends them through here. */
#include <stdlib.h>

#include <mpfr.h>

#include "judge.h"
#include "tour.h"

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);

static bool watching;
static size_t made, doomed;
static long live;

static bool refuse(void) {
    return watching && ++made == doomed;
}

static void *counted(void *block) {
    live += watching && block != NULL;
    return block;
}

void *__wrap_malloc(size_t size) {
    return refuse() ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size) {
    return refuse() ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_realloc(void *block, size_t size) {
    if (block == NULL) {
        return __wrap_malloc(size);
    }
    return refuse() ? NULL : __real_realloc(block, size);
}

void __wrap_free(void *block) {
    live -= watching && block != NULL;
    __real_free(block);
}

/* GMP's allocations cannot fail, but they can leak. */
static void *gmp_allocate(size_t size) {
    return counted(__real_malloc(size));
}

static void *gmp_reallocate(void *block, size_t old_size, size_t size) {
    (void)old_size;
    return __real_realloc(block, size);
}

static void gmp_free(void *block, size_t size) {
    (void)size;
    __wrap_free(block);
}

static atg_status watched_tour(const atg_instance *instance, size_t *digest) {
    mpfr_free_cache();
    watching = true;
    made = 0;
    atg_context *c = atg_context_new();
    atg_status status = c == NULL ? ATG_ERROR_MEMORY : tour(c, instance, digest);
    atg_context_free(c);
    mpfr_free_cache();
    watching = false;
    return status;
}

START_TEST(every_failed_allocation_gives_a_status_and_leaks_nothing) {
    mp_set_memory_functions(gmp_allocate, gmp_reallocate, gmp_free);
    atg_instance *chain = generated("chain", 16, 1);
    size_t digest = 0;
    ck_assert_int_eq(watched_tour(chain, &digest), ATG_OK);
    size_t total = made;
    ck_assert_uint_gt(total, 500);
    for (doomed = 1; doomed <= total; doomed++) {
        atg_status status = watched_tour(chain, &digest);
        require(status == ATG_ERROR_MEMORY, "allocation %zu gave status %d", doomed, status);
        require(live == 0, "allocation %zu leaked %ld blocks", doomed, live);
    }
    atg_instance_free(chain);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_failed_allocation_gives_a_status_and_leaks_nothing);
}
