/* No generated terrain raises a doubt, in any format that holds it. */
#include <stdlib.h>

#include "text.h"

/* Returns whether the format holds the instance. */
static bool reads_back_quietly(const atg_instance *instance, const char *format,
                               const char *about) {
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    require(stream != NULL, "cannot open a stream");
    bool held = atg_instance_write(context, instance, format, stream) == ATG_OK;
    fclose(stream);
    if (held) {
        atg_instance *again;
        require(read_instance(text, size, &again) == ATG_OK, "%s as %s: %s", about, format,
                atg_context_message(context));
        atg_instance_free(again);
    }
    free(text);
    return held;
}

static bool try_instance(const char *family, size_t vertices, uint64_t seed) {
    atg_instance *instance;
    if (atg_generate(context, family, vertices, seed, &instance) != ATG_OK) {
        return false;
    }
    char about[100];
    snprintf(about, sizeof about, "%s, %zu vertices, seed %zu", family, vertices, (size_t)seed);
    require(reads_back_quietly(instance, "atg", about), "%s cannot be written", about);
    reads_back_quietly(instance, "table", about);
    reads_back_quietly(instance, "wkt", about);
    atg_instance_free(instance);
    return true;
}

START_TEST(every_family) {
    static const size_t sizes[] = {2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 16, 25, 50, 100, 300, 1000};
    const char *family;
    const char *summary;
    assert_ok(atg_context_set(context, "strict", "yes"));
    for (size_t index = 0; atg_family(index, &family, &summary); index++) {
        size_t made = 0;
        for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
            for (uint64_t seed = 1; seed <= trials(1 + 200 / sizes[i]); seed++) {
                made += try_instance(family, sizes[i], seed);
            }
        }
        require(made > 0, "%s makes nothing", family);
    }
}
END_TEST

void add_tests(TCase *tests) {
    tcase_add_test(tests, every_family);
}
