#include "io/write_atg.h"

#include <atg/check.h>

#include "base/arithmetic.h"
#include "base/stream.h"
#include "exact/print.h"

enum { PIECE = 1 << 16 }; /* bytes; a piece stays in the cache until it is read */

static void add_point(buffer *text, const atg_points *points, size_t index, char after) {
    series_print_then(text, &points->x, index, ' ');
    series_print_then(text, &points->y, index, after);
}

/* Appends a piece's worth of rows, from `row` on. Returns the first that is left. */
static size_t add_rows(buffer *text, const atg_points *points, size_t row) {
    size_t full = text->length + PIECE;
    for (size_t count = points_count(points); row < count && text->length < full; row++) {
        add_point(text, points, row, '\n');
    }
    return row;
}

atg_status write_rows(atg_context *context, const atg_points *points, FILE *stream, buffer *text) {
    for (size_t row = 0; row < points_count(points);) {
        TRY(stream != NULL && row > 0 ? stream_drain(context, stream, text) : ATG_OK);
        row = add_rows(text, points, row);
    }
    return text->failed ? no_memory(context) : ATG_OK;
}

static void add_heading(buffer *text, const atg_instance *instance) {
    buffer_add_text(text, "atg 1\nline ");
    add_point(text, &instance->line, 0, ' ');
    add_point(text, &instance->line, 1, '\n');
    if (mpq_sgn(instance->up[0]) != 0 || mpq_cmp_ui(instance->up[1], 1, 1) != 0) {
        buffer_format(text, "up %Qd %Qd\n", instance->up[0], instance->up[1]);
    }
}

bool write_atg_piece(atg_writer *writer, buffer *text) {
    static const char *const names[] = {"vertices", "guards", "witnesses"};
    const atg_points *lists[] = {instance_vertices(writer->instance), writer->guards,
                                 writer->witnesses};
    size_t sections = writer->guards != NULL ? 3 : 1;
    if (writer->section >= sections) {
        return false;
    }
    const atg_points *points = lists[writer->section];
    if (writer->row == 0) {
        if (writer->section == 0) {
            add_heading(text, writer->instance);
        }
        buffer_format(text, "%s %zu\n", names[writer->section], points_count(points));
    }
    writer->row = add_rows(text, points, writer->row);
    if (writer->row == points_count(points)) {
        writer->row = 0;
        if (++writer->section == sections) {
            buffer_add_text(text, "end\n");
        }
    }
    return true;
}

atg_status write_atg(atg_context *context, const atg_instance *instance, const atg_points *guards,
                     const atg_points *witnesses, FILE *stream, buffer *text) {
    TRY(instance_need_line(context, instance));
    atg_writer writer = {.instance = instance, .guards = guards, .witnesses = witnesses};
    while (write_atg_piece(&writer, text)) {
        TRY(stream != NULL ? stream_drain(context, stream, text) : ATG_OK);
    }
    return text->failed ? no_memory(context) : ATG_OK;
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
