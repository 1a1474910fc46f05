/* Fuzzes detection, encodings, tables and their options, and numbers against strtod. */
#include <stdlib.h>
#include <string.h>

#include "fuzz.h"

static void compare_number(const char *word) {
    atg_context *context = atg_context_new();
    INSIST(context != NULL && atg_context_set(context, "numbers", "double") == ATG_OK);
    mpq_t ours;
    mpq_init(ours);
    char *end;
    double theirs = strtod(word, &end);
    if (atg_parse_number(context, word, ours) == ATG_OK && *end == '\0') {
        INSIST(mpq_get_d(ours) == theirs);
    }
    mpq_clear(ours);
    atg_context_free(context);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    atg_context *context = fuzz_context(&data, &size);
    fuzz_read(context, NULL, data, size);
    atg_context_free(context);
    char *word = strndup(size > 0 ? (const char *)data : "", size);
    INSIST(word != NULL);
    word[strcspn(word, " \n")] = '\0';
    compare_number(word);
    free(word);
    return 0;
}
