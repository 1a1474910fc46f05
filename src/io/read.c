#include "io/formats.h"

atg_status atg_instance_read(atg_context *context, FILE *stream, const char *name,
                             atg_instance **instance) {
    double start = clock_seconds();
    reader r;
    *instance = NULL;
    atg_status status = reader_open(&r, context, stream, name);
    if (status == ATG_OK) {
        status = looks_like_atg(r.text) ? read_atg(&r, instance) : read_table(&r, instance);
    }
    reader_close(&r);
    context_time(context, STAT_READ, start);
    return status;
}
