/* Fails each allocation of each reader and writer in turn, expat's included. */
#include <errno.h>

#include "text.h"

static long until_failure = -1; /* allocations that will still succeed; below 0, all */
static bool failed;
static long live; /* blocks allocated and not freed */

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *block, size_t size);
void __wrap_free(void *block);

static bool allow(long blocks) {
    if (until_failure-- == 0) {
        failed = true;
        errno = ENOMEM;
        return false;
    }
    live += blocks;
    return true;
}

void *__wrap_malloc(size_t size) {
    return allow(1) ? __real_malloc(size) : NULL;
}

void *__wrap_calloc(size_t count, size_t size) {
    return allow(1) ? __real_calloc(count, size) : NULL;
}

void *__wrap_realloc(void *block, size_t size) {
    return allow(block == NULL) ? __real_realloc(block, size) : NULL;
}

void __wrap_free(void *block) {
    live -= block != NULL;
    __real_free(block);
}

#define TEXT(text) text, sizeof(text) - 1
#define LONG "123456789012345678901234567890"

static const struct {
    const char *text;
    size_t size;
    const char *options[4];
} samples[] = {
    {TEXT("atg 1\nline 0 9 4 8\nup 0 2\nvertices 2\n0 0." LONG "\n4 1\nguards 0\nend"), {0}},
    {TEXT("n;d;h\n1;2," LONG ";1.200,5\n2;0;-1\n3;1;4\n4;3;0"), {"sort", "yes", "nodata", "-1"}},
    {TEXT("\xFF\xFE\x30\0 \0\x31\0\n\0\x32\0 \0\x33\0"), {0}},
    {TEXT("3 0/1 0/1 4/1 0/1 1/1 " LONG "/2"), {0}},
    {TEXT("x,y,z\n0,0,5\n3,4,-9999\n6,8,6\n9,12,4"), {"track", "x,y,z", "depth", "yes"}},
    {TEXT("station,foo,altitude\n0+00,5 m,9\n1+00,2 m,9\n2+00,17 m,9\n3+00,1 m,9"), {0}},
    {TEXT("id,wkt\n1,\"MULTILINESTRING Z ((0 0 1, 3 4 2), (3 4 2, 6 8 1))\""), {0}},
    {TEXT("2\n0 0\n1 1\n"), {"format", "line"}},
    {TEXT("POLYGON ((0 0, 4 1, 1 3, 0 0))"), {"numbers", "double"}},
    {TEXT("<?xml version='1.0'?><!DOCTYPE ipe SYSTEM 'ipe.dtd'><ipe><page><group matrix='1 1 -1 1 "
          "5 0." LONG
          "'><path matrix='2 0 1 1 0 0'>0 0 m 4 0 l 1 3 l h</path></group></page></ipe>"),
     {0}},
};

static atg_status use(atg_instance *instance) {
    static const char *const formats[] = {"atg", "table", "wkt"};
    atg_status status = ATG_OK;
    if (atg_points_count(atg_instance_line(instance)) == 0) {
        mpq_t zero;
        mpq_init(zero);
        status = atg_instance_set_clearance(context, instance, zero);
        mpq_clear(zero);
    }
    FILE *sink = fopen("/dev/null", "wb");
    require(sink != NULL, "cannot open /dev/null");
    for (size_t i = 0; status == ATG_OK && i < sizeof formats / sizeof *formats; i++) {
        status = atg_instance_write(context, instance, formats[i], sink);
    }
    fclose(sink);
    atg_points *guards = NULL;
    if (status == ATG_OK) {
        status = read_guards(instance, LONG "\n1 2\n", &guards);
    }
    atg_points_free(guards);
    return status;
}

START_TEST(each_allocation_may_fail) {
    for (size_t i = 0; i < 4 && samples[_i].options[i] != NULL; i += 2) {
        assert_ok(atg_context_set(context, samples[_i].options[i], samples[_i].options[i + 1]));
    }
    long successes = 0;
    do {
        long before = live;
        failed = false;
        until_failure = successes++;
        atg_instance *instance;
        atg_status status = read_instance(samples[_i].text, samples[_i].size, &instance);
        if (status == ATG_OK) {
            status = use(instance);
        }
        until_failure = -1;
        atg_instance_free(instance);
        require(live == before, "allocation %ld leaks", successes);
        require(status == (failed ? ATG_ERROR_MEMORY : ATG_OK),
                "allocation %ld gives status %d: %s", successes, (int)status,
                atg_context_message(context));
    } while (failed);
    ck_assert_int_gt(successes, 10);
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_loop_test(tests, each_allocation_may_fail, 0, sizeof samples / sizeof *samples);
}
