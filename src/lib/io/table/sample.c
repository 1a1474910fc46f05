#include "io/table/sample.h"

#include <stdlib.h>

void sample_clear(sample *s) {
    buffer_clear(&s->rows);
    buffer_clear(&s->values);
    free(s->trends);
}

atg_status sample_all(sample *s, const table *t) {
    cursor at = t->body;
    row current;
    for (size_t index = 0; row_next_cells(&at, t->delimiter, &current); index++) {
        sample_offer(s, &current, index);
        TRY(context_poll_at(t->r->context, index));
    }
    return ATG_OK;
}

/* Reads the digits alone, whatever stands between them. */
static double digits_value(span text, long *decimals) {
    enum { MOST_DIGITS = 30 };
    double value = 0;
    for (size_t taken = 0; !span_empty(text); text.at++) {
        if (is_digit(*text.at) && taken < MOST_DIGITS) {
            value = 10 * value + (*text.at - '0');
            taken += value > 0;
        } else if (is_digit(*text.at)) {
            --*decimals;
        }
    }
    return value;
}

/* Costs no more than the cell's length, whatever its value. */
static double rough_number(span entry, number_syntax syntax) {
    if (cell_kind_of(entry) != CELL_NUMBER) {
        return NAN;
    }
    cell_take_unit(&entry);
    numeral n;
    if (!numeral_scan(entry, syntax, &n) && !numeral_scan(entry, other_mark(syntax), &n)) {
        /* It is grouped, or a station. */
        n = (numeral){.negative = take_sign(&entry, syntax), .whole = entry};
        const char *mark = memchr(entry.at, syntax == SYNTAX_COMMA ? ',' : '.', span_length(entry));
        n.whole.end = mark != NULL ? mark : entry.end;
        n.tail = (span){mark != NULL ? mark + 1 : entry.end, entry.end};
        n.divisor = span_of("");
    }
    long decimals = (long)span_length(n.tail) - n.exponent;
    double value = digits_value((span){n.whole.at, n.tail.end}, &decimals);
    if (!span_empty(n.divisor)) {
        long scale = 0;
        value /= digits_value(n.divisor, &scale);
        decimals -= scale;
    }
    double power = pow(10, fmin((double)labs(decimals), 300));
    value = decimals > 0 ? value / power : value * power;
    return n.hex ? NAN : bounded(n.negative ? -value : value);
}

static bool is_marked(const table *t, double value) {
    const series *mark = &t->r->nodata.value;
    return series_count(mark) > 0 && fabs(value - rough_value(mark, 0)) <= 1e-12 * fabs(value);
}

/* One more column follows the table's, with the number of each row. */
static void fill(const sample *s, const table *t, double *values) {
    const span *texts = (const span *)(const void *)s->rows.bytes;
    row current;
    for (size_t i = 0, index = 0; i < s->count; i++, index = next_sampled(index)) {
        row_split(texts[i], t->delimiter, &current);
        for (size_t column = 0; column < s->width; column++) {
            double value = rough_number(row_cell(&current, column), t->r->numbers.syntax);
            values[column * s->count + i] = column > 0 && is_marked(t, value) ? NAN : value;
        }
        values[s->width * s->count + i] = (double)index;
    }
}

static bool leads(const sample *s, size_t column) {
    trend by_row = trend_of(sample_column(s, column), sample_column(s, s->width), s->count);
    return trend_in_order(&by_row);
}

atg_status sample_measure(sample *s, const table *t) {
    s->count = s->rows.length / sizeof(span);
    s->width = t->widest > t->first.count ? t->widest : t->first.count;
    double *values = buffer_extend(&s->values, (s->width + 1) * s->count * sizeof *values);
    s->trends = calloc(LIMIT_COLUMNS, sizeof *s->trends);
    if (s->rows.failed || values == NULL || s->trends == NULL) {
        return no_memory(t->r->context);
    }
    fill(s, t, values);
    s->along = t->columns[0];
    if (s->along >= s->width || !leads(s, s->along)) {
        for (s->along = t->counts; s->along < s->width && !leads(s, s->along);) {
            s->along++;
        }
    }
    for (size_t i = 0; i < s->width; i++) {
        s->trends[i] = trend_of(sample_column(s, i), sample_column(s, s->along), s->count);
    }
    return ATG_OK;
}
