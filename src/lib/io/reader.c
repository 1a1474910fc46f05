#include "io/reader.h"

#include "base/limits.h"
#include "base/stream.h"

static const char task[] = "reading";
enum { VERTICES_A_REPORT = 1 << 17 };

atg_status reader_open(reader *r, atg_context *context, FILE *stream, const char *name) {
    *r = (reader){.context = context, .name = name};
    number_reader_init(&r->numbers, context);
    TRY(stream_read(context, stream, name, &r->storage));
    r->text = (span){r->storage.bytes, r->storage.bytes + r->storage.length};
    take_text(&r->text, UTF8_MARK);
    return buffer_add_text(&r->draft.name, name) ? ATG_OK : no_memory(context);
}

void reader_drop_text(reader *r) {
    if (r->reported) {
        context_progress(r->context, task, r->storage.length, r->storage.length);
    }
    r->reported = false;
    buffer_clear(&r->storage);
    r->text = span_of("");
}

void reader_close(reader *r) {
    reader_drop_text(r);
    number_reader_clear(&r->numbers);
    draft_clear(&r->draft);
    series_clear(&r->nodata.value);
    series_clear(&r->across);
    buffer_clear(&r->warnings);
}

void reader_blame(const reader *r) {
    if (r->line == 0) {
        context_say(r->context, "%s: %s", r->name, r->context->message);
    } else {
        context_say(r->context, "%s:%zu: %s", r->name, r->line, r->context->message);
    }
}

static void keep_warning(reader *r, const char *format, ...) {
    char text[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    compose_message(text, format, arguments);
    va_end(arguments);
    buffer_add(&r->warnings, text, strlen(text) + 1);
}

void reader_warn(reader *r, size_t line, const char *format, ...) {
    char doubt[MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    compose_message(doubt, format, arguments);
    va_end(arguments);
    if (line == 0) {
        keep_warning(r, "%s: %s", r->name, doubt);
    } else {
        keep_warning(r, "%s:%zu: %s", r->name, line, doubt);
    }
}

atg_status reader_conclude(reader *r, atg_status status) {
    const buffer *all = &r->warnings;
    if (all->failed) {
        return no_memory(r->context);
    }
    bool refuse =
        status == ATG_OK && all->length > 0 && option_is(r->context, OPTION_STRICT, "yes");
    for (size_t at = 0; at < all->length; at += strlen(all->bytes + at) + 1) {
        if (!refuse) {
            context_warn(r->context, all->bytes + at);
        } else if (at == 0) {
            context_say(r->context, "%s", all->bytes);
        } else {
            context_say(r->context, "%s; and %s", r->context->message, all->bytes + at);
        }
    }
    if (refuse) {
        return FAIL(r->context, ATG_ERROR_INPUT, "%s (--strict refuses a doubt)",
                    r->context->message);
    }
    return status;
}

atg_status reader_expected(const reader *r, const char *expected, span found) {
    if (span_empty(found)) {
        return READ_FAIL(r, "expected %s, but the file ends", expected);
    }
    return READ_FAIL(r, "expected %s, but found '%s'", expected, span_excerpt(found).text);
}

void reader_skip_space(reader *r) {
    take_while(&r->text, is_blank);
    while (!span_empty(r->text) && (is_line_end(*r->text.at) || *r->text.at == '#')) {
        take_line(&r->text);
        r->line += !span_empty(r->text);
        take_while(&r->text, is_blank);
    }
}

static bool is_not_space(char c) {
    return !is_space(c);
}

span reader_next_word(reader *r) {
    reader_skip_space(r);
    return take_while(&r->text, is_not_space);
}

atg_status reader_count(const reader *r, span word, size_t *count) {
    if (!span_count(word, count)) {
        return reader_expected(r, "a count", word);
    }
    if (*count > LIMIT_POINTS) {
        return READ_LIMIT(r, "the count %s passes the limit of %zu points", span_excerpt(word).text,
                          LIMIT_POINTS);
    }
    return ATG_OK;
}

atg_status reader_point(reader *r, span x, span y, atg_points *points) {
    TRY(reader_locate(r, number_push(&r->numbers, x, &points->x)));
    return reader_locate(r, number_push(&r->numbers, y, &points->y));
}

/* Progress goes by the bytes that are read. A copy of some of them, as in Ipe, shows none. */
static void report_progress(reader *r) {
    size_t done = (uintptr_t)r->text.at - (uintptr_t)r->storage.bytes;
    if (done < r->storage.length) {
        context_progress(r->context, task, done, r->storage.length);
        r->reported = true;
    }
}

atg_status reader_mark_vertex(reader *r) {
    size_t last = points_count(&r->draft.points) - 1;
    if (nodata_is_height(&r->nodata, &r->draft.points.y, last)) {
        series_shorten(&r->draft.points.x, last);
        series_shorten(&r->draft.points.y, last);
        series_shorten(&r->across, r->track ? last : 0);
        return reader_drop_vertex(r);
    }
    if (points_count(&r->draft.points) > LIMIT_POINTS) {
        return READ_LIMIT(r, "the file passes the limit of %zu points", LIMIT_POINTS);
    }
    if (r->line > LIMIT_LINES) {
        return READ_LIMIT(r, "the file passes the limit of %zu lines", LIMIT_LINES);
    }
    uint32_t *line = buffer_extend(&r->draft.lines, sizeof *line);
    if (line == NULL) {
        return no_memory(r->context);
    }
    *line = (uint32_t)r->line;
    size_t count = r->draft.lines.length / sizeof *line;
    if (count % VERTICES_A_REPORT == 0) {
        report_progress(r);
    }
    return context_poll_at(r->context, count);
}

atg_status reader_vertex(reader *r, span x, span y) {
    if (nodata_is_text(&r->nodata, y)) {
        return reader_drop_vertex(r);
    }
    TRY(reader_point(r, x, y, &r->draft.points));
    return reader_mark_vertex(r);
}
