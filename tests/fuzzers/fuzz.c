#include "fuzz.h"

#include <stdlib.h>
#include <string.h>

#include "terrain/instance.h"

_Noreturn void fuzz_fail(const char *condition, const char *file, int line) {
    fprintf(stderr, "%s:%d: failed: %s\n", file, line, condition);
    abort();
}

static void insist_printable(void *unused, const char *text) {
    (void)unused;
    for (; *text != '\0'; text++) {
        INSIST((unsigned char)*text >= ' ' && *text != 0x7F);
    }
}

atg_context *fuzz_context(const uint8_t **data, size_t *size) {
    atg_context *context = atg_context_new();
    INSIST(context != NULL);
    atg_context_on_note(context, insist_printable, NULL);
    const uint8_t *end;
    while (*size > 0 && **data == '!' && (end = memchr(*data, '\n', *size)) != NULL) {
        char *name = strndup((const char *)*data + 1, (size_t)(end - *data) - 1);
        INSIST(name != NULL);
        char *value = strchr(name, '=');
        if (value != NULL) {
            *value = '\0';
            atg_status status = atg_context_set(context, name, value + 1);
            INSIST(status == ATG_OK || status == ATG_ERROR_INPUT);
        }
        free(name);
        *size -= (size_t)(end + 1 - *data);
        *data = end + 1;
    }
    return context;
}

FILE *fuzz_open(const void *data, size_t size) {
    FILE *stream = size == 0 ? fopen("/dev/null", "rb") : fmemopen((void *)data, size, "rb");
    INSIST(stream != NULL);
    return stream;
}

void fuzz_judge(const atg_context *context, atg_status status) {
    if (status != ATG_OK) {
        const char *message = atg_context_message(context);
        INSIST(status == ATG_ERROR_INPUT || status == ATG_ERROR_LIMIT);
        INSIST(strncmp(message, "input:", 6) == 0 || strncmp(message, "--", 2) == 0);
        insist_printable(NULL, message);
    }
}

static void insist_same(atg_context *context, const atg_instance *instance, const char *format,
                        const char *text, size_t size) {
    bool ring = instance->polygon && strcmp(format, "atg") != 0;
    INSIST(atg_context_set(context, "polygon", ring ? "yes" : "no") == ATG_OK);
    FILE *stream = fuzz_open(text, size);
    atg_instance *again;
    INSIST(atg_instance_read(context, stream, "again", &again) == ATG_OK);
    /* A polygon may be a mountain over more than one base. */
    INSIST(ring || atg_instance_equal(instance, again));
    atg_instance_free(again);
    fclose(stream);
}

static void round_trip(const atg_instance *instance, const char *format) {
    atg_context *context = atg_context_new();
    char *text = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&text, &size);
    INSIST(context != NULL && stream != NULL);
    atg_status status = atg_instance_write(context, instance, format, stream);
    fclose(stream);
    if (status == ATG_OK) {
        insist_same(context, instance, format, text, size);
    } else {
        INSIST(status == ATG_ERROR_INPUT && size == 0 && strcmp(format, "atg") != 0);
    }
    free(text);
    atg_context_free(context);
}

bool fuzz_read(atg_context *context, const char *format, const uint8_t *data, size_t size) {
    INSIST(format == NULL || atg_context_set(context, "format", format) == ATG_OK);
    FILE *stream = fuzz_open(data, size);
    atg_instance *instance;
    atg_status status = atg_instance_read(context, stream, "input", &instance);
    fclose(stream);
    fuzz_judge(context, status);
    INSIST((status == ATG_OK) == (instance != NULL));
    if (status != ATG_OK) {
        return false;
    }
    insist_printable(NULL, atg_instance_source(instance));
    if (!instance_has_line(instance)) {
        mpq_t zero;
        mpq_init(zero);
        INSIST(atg_instance_set_clearance(context, instance, zero) == ATG_OK);
        mpq_clear(zero);
    }
    round_trip(instance, "atg");
    round_trip(instance, "table");
    round_trip(instance, "wkt");
    atg_instance_free(instance);
    return true;
}
