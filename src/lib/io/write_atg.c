#include "io/write_atg.h"

#include <atg/check.h>

#include "base/arithmetic.h"
#include "base/stream.h"
#include "exact/print.h"

static void add_point(buffer *text, const atg_points *points, size_t index, char after) {
    series_print(text, &points->x, index);
    buffer_add(text, " ", 1);
    series_print(text, &points->y, index);
    buffer_add(text, &after, 1);
}

atg_status write_rows(atg_context *context, const atg_points *points, FILE *stream, buffer *text) {
    enum { BLOCK = 1 << 16 };
    for (size_t i = 0; i < points_count(points); i++) {
        add_point(text, points, i, '\n');
        if (stream != NULL && text->length >= BLOCK) {
            TRY(stream_drain(context, stream, text));
        }
    }
    return text->failed ? no_memory(context) : ATG_OK;
}

static atg_status write_section(atg_context *context, const char *name, const atg_points *points,
                                FILE *stream, buffer *text) {
    buffer_format(text, "%s %zu\n", name, points_count(points));
    return write_rows(context, points, stream, text);
}

atg_status write_atg(atg_context *context, const atg_instance *instance, const atg_points *guards,
                     const atg_points *witnesses, FILE *stream, buffer *text) {
    TRY(instance_need_line(context, instance));
    buffer_add_text(text, "atg 1\nline ");
    add_point(text, &instance->line, 0, ' ');
    add_point(text, &instance->line, 1, '\n');
    if (mpq_sgn(instance->up[0]) != 0 || mpq_cmp_ui(instance->up[1], 1, 1) != 0) {
        buffer_format(text, "up %Qd %Qd\n", instance->up[0], instance->up[1]);
    }
    TRY(write_section(context, "vertices", instance_vertices(instance), stream, text));
    if (guards != NULL) {
        TRY(write_section(context, "guards", guards, stream, text));
        TRY(write_section(context, "witnesses", witnesses, stream, text));
    }
    if (!buffer_add_text(text, "end\n")) {
        return no_memory(context);
    }
    return stream == NULL ? ATG_OK : stream_drain(context, stream, text);
}

atg_status atg_write_certificate(atg_context *context, const atg_instance *instance,
                                 const atg_points *guards, const atg_points *witnesses,
                                 FILE *stream) {
    DEFAULT_FLOATS;
    buffer text = {0};
    atg_status status = write_atg(context, instance, guards, witnesses, stream, &text);
    buffer_clear(&text);
    return status;
}
