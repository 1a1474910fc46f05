/* Somebody else's guards. */
#include <atg/audit.h>

#include "io/detect.h"
#include "io/formats.h"
#include "io/table/row.h"

/* Sets y to the height of the line, extended, at x. */
static atg_status height_at(atg_context *context, const atg_instance *instance, mpq_srcptr x,
                            mpq_ptr y) {
    TRY(instance_need_line(context, instance));
    const standard_form *form = &instance->form;
    if (form->vertical) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "the line is vertical, so an x alone places no guard: give 'x y'");
    }
    mpq_mul(y, form->slope, x);
    if (form->backward) {
        mpq_neg(y, y);
    }
    mpq_add(y, y, form->base);
    return ATG_OK;
}

atg_status atg_guards_add(atg_context *context, const atg_instance *instance, atg_points *guards,
                          mpq_srcptr x) {
    mpq_t y;
    mpq_init(y);
    atg_status status = height_at(context, instance, x, y);
    if (status == ATG_OK) {
        status = atg_points_add(context, guards, x, y);
    }
    mpq_clear(y);
    return status;
}

static atg_status add_by_x(reader *r, const atg_instance *instance, span word) {
    mpq_t x;
    mpq_init(x);
    atg_status status = number_get(&r->numbers, word, x);
    if (status == ATG_OK) {
        status = atg_guards_add(r->context, instance, &r->draft.points, x);
    }
    mpq_clear(x);
    if (status == ATG_OK) {
        status = series_within_limit(r->context, &r->draft.points.y);
    }
    TRY(reader_locate(r, status));
    return reader_mark_vertex(r);
}

static bool last_is_on_line(const atg_points *guards, const atg_instance *instance) {
    if (!instance_has_line(instance)) {
        return false;
    }
    mpq_t place;
    mpq_t height;
    mpq_inits(place, height, NULL);
    standard_map(&instance->form, guards, points_count(guards) - 1, place, height);
    bool on = mpq_equal(height, instance->form.altitude) != 0;
    mpq_clears(place, height, NULL);
    return on;
}

static atg_status add_by_point(reader *r, const atg_instance *instance, const row *guard) {
    bool pair = !span_empty(row_cell(guard, 0)) && !span_empty(row_cell(guard, 1));
    for (size_t i = 2; i < guard->count; i++) {
        pair = pair && span_empty(guard->cells[i]);
    }
    if (!pair) {
        return reader_expected(r, "one guard, as 'x' or 'x y'", guard->text);
    }
    TRY(reader_vertex(r, guard->cells[0], guard->cells[1]));
    numeral n;
    if (numeral_scan(span_trim(guard->text), SYNTAX_COMMA, &n) &&
        !last_is_on_line(&r->draft.points, instance)) {
        return READ_FAIL(r,
                         "'%s' may be an x with a decimal comma, or a point off the line: write "
                         "it with a decimal point, or with a space between x and y",
                         span_excerpt(guard->text).text);
    }
    return ATG_OK;
}

/* Moves to the next line that holds anything but a comment. */
static bool next_guard(reader *r, row *guard) {
    span line;
    while (reader_next_line(r, &line)) {
        cursor at = {.text = line, .last = 1};
        const char *delimiter = ";, ";
        while (*delimiter != ' ' && !span_has(line, *delimiter)) {
            delimiter++;
        }
        if (row_next_cells(&at, *delimiter, guard)) {
            return true;
        }
    }
    return false;
}

static atg_status read_rows(reader *r, const atg_instance *instance) {
    size_t pairs = 0;
    size_t first = 0;    /* the first row, if it could be a count */
    size_t indented = 0; /* a line with one number after a tab */
    row guard;
    while (next_guard(r, &guard)) {
        if (guard.count > 1) {
            TRY(add_by_point(r, instance, &guard));
            pairs++;
            continue;
        }
        if (points_count(&r->draft.points) == 0) {
            span_count(guard.cells[0], &first);
        }
        indented = *guard.text.at == '\t' ? r->line : indented;
        TRY(add_by_x(r, instance, guard.cells[0]));
    }
    if (pairs > 0 && indented != 0) {
        r->line = indented;
        return READ_FAIL(r, "the number after the tab may be a y whose x is missing");
    }
    if (pairs > 0 && pairs == first && points_count(&r->draft.points) == pairs + 1) {
        context_note(r->context, "%s:%u: %zu is read as a guard's x; if it is a count, remove it",
                     r->name, draft_lines(&r->draft)[0], first);
    }
    return ATG_OK;
}

static atg_status read_guards(reader *r, const atg_instance *instance, atg_points **guards) {
    format_id format;
    TRY(detect_guards_format(r, &format));
    if (format == FORMAT_ATG) {
        TRY(read_atg_guards(r));
    } else {
        TRY(read_rows(r, instance));
    }
    *guards = atg_points_new();
    if (*guards == NULL) {
        return no_memory(r->context);
    }
    **guards = r->draft.points;
    r->draft.points = (atg_points){0};
    return ATG_OK;
}

atg_status atg_guards_read(atg_context *context, const atg_instance *instance, FILE *stream,
                           const char *name, atg_points **guards) {
    double start = clock_seconds();
    reader r;
    *guards = NULL;
    atg_status status = reader_open(&r, context, stream, name);
    if (status == ATG_OK) {
        status = read_guards(&r, instance, guards);
    }
    reader_close(&r);
    context_time(context, STAT_READ, start);
    return status;
}
