/* Strings as streams, for the readers' suites. */
#ifndef TESTS_INPUT_TEXT_H
#define TESTS_INPUT_TEXT_H

#include <string.h>

#include "support.h"

static inline FILE *stream_of(const char *text, size_t size) {
    FILE *stream = size == 0 ? fopen("/dev/null", "rb") : fmemopen((void *)text, size, "rb");
    require(stream != NULL, "cannot open a stream");
    return stream;
}

static inline atg_status read_instance(const char *text, size_t size, atg_instance **instance) {
    FILE *stream = stream_of(text, size);
    atg_status status = atg_instance_read(context, stream, "in", instance);
    fclose(stream);
    return status;
}

static inline atg_status read_guards(const atg_instance *instance, const char *text,
                                     atg_points **guards) {
    FILE *stream = stream_of(text, strlen(text));
    atg_status status = atg_guards_read(context, instance, stream, "in", guards);
    fclose(stream);
    return status;
}

#endif
