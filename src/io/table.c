/* Plain tables: two columns, after a header or a count. */
#include "io/formats.h"

static bool in_cell(char c) {
    return c != ',' && !is_blank(c);
}

atg_status read_table(reader *r, atg_instance **instance) {
    span line;
    size_t count = 0;
    while (reader_next_line(r, &line)) {
        line = span_trim(line);
        if (span_empty(line) || *line.at == '#' || *line.at == '%' ||
            (r->line == 1 && (is_letter(*line.at) || span_count(line, &count)))) {
            continue;
        }
        span x = take_while(&line, in_cell);
        take_while(&line, is_blank);
        take_char(&line, ',');
        take_while(&line, is_blank);
        TRY(reader_vertex(r, x, take_while(&line, in_cell)));
    }
    if (count != 0 && count != points_count(&r->draft.points)) {
        return READ_FAIL(r, "the count disagrees with the rows");
    }
    buffer_add_text(&r->draft.source, "table, columns 1 and 2");
    return instance_of_terrain(r->context, &r->draft, instance);
}
