#include "io/ipe_path.h"

#include "base/limits.h"
#include "io/order.h"

void matrix_init(matrix *m) {
    for (size_t i = 0; i < MATRIX_SIZE; i++) {
        mpq_init(m->at[i]);
        mpq_set_ui(m->at[i], i == 0 || i == 3, 1);
    }
}

void matrix_clear(matrix *m) {
    for (size_t i = 0; i < MATRIX_SIZE; i++) {
        mpq_clear(m->at[i]);
    }
}

bool matrix_only_translates(const matrix *m) {
    return mpq_cmp_ui(m->at[0], 1, 1) == 0 && mpq_sgn(m->at[1]) == 0 && mpq_sgn(m->at[2]) == 0 &&
           mpq_cmp_ui(m->at[3], 1, 1) == 0;
}

/* Maps (x, y) in place, as a point or else as a direction. */
static void apply(const matrix *m, mpq_ptr x, mpq_ptr y, bool point) {
    mpq_t from_x;
    mpq_t from_y;
    mpq_inits(from_x, from_y, NULL);
    mpq_mul(from_x, m->at[1], x);
    mpq_mul(from_y, m->at[2], y);
    mpq_mul(x, m->at[0], x);
    mpq_mul(y, m->at[3], y);
    mpq_add(x, x, from_y);
    mpq_add(y, y, from_x);
    if (point) {
        mpq_add(x, x, m->at[4]);
        mpq_add(y, y, m->at[5]);
    }
    mpq_clears(from_x, from_y, NULL);
}

static atg_status read_entries(reader *r, matrix *m, span text) {
    span rest = span_trim(text);
    size_t count = 0;
    for (; count < MATRIX_SIZE && !span_empty(rest); count++) {
        TRY(reader_locate(r, number_get(&r->numbers, take_word(&rest), m->at[count])));
    }
    if (count < MATRIX_SIZE || !span_empty(rest)) {
        return READ_FAIL(r, "the matrix '%s' is not six numbers", span_excerpt(text).text);
    }
    return ATG_OK;
}

static bool is_long(mpq_srcptr value) {
    return mpz_sizeinbase(mpq_numref(value), 2) > LIMIT_MATRIX_BITS ||
           mpz_sizeinbase(mpq_denref(value), 2) > LIMIT_MATRIX_BITS;
}

atg_status matrix_compose(reader *r, matrix *m, span text) {
    matrix inner;
    matrix_init(&inner);
    atg_status status = read_entries(r, &inner, text);
    for (size_t i = 0; status == ATG_OK && i < MATRIX_SIZE; i += 2) {
        apply(m, inner.at[i], inner.at[i + 1], i == 4);
        if (is_long(inner.at[i]) || is_long(inner.at[i + 1])) {
            status = READ_LIMIT(r, "a matrix passes the limit of %zu bits in a number",
                                LIMIT_MATRIX_BITS);
        }
    }
    matrix_clear(m);
    *m = inner;
    return status;
}

static atg_status add_image(reader *r, const matrix *m, const span words[2], mpq_ptr x, mpq_ptr y) {
    atg_points *points = &r->draft.points;
    TRY(number_get(&r->numbers, words[0], x));
    TRY(number_get(&r->numbers, words[1], y));
    apply(m, x, y, true);
    TRY(atg_points_add(r->context, points, x, y));
    TRY(series_within_limit(r->context, &points->x));
    return series_within_limit(r->context, &points->y);
}

static atg_status add_vertex(reader *r, const matrix *m, const span words[2]) {
    if (nodata_is_text(&r->nodata, words[1]) ||
        (matrix_only_translates(m) && mpq_sgn(m->at[4]) == 0 && mpq_sgn(m->at[5]) == 0)) {
        return reader_vertex(r, words[0], words[1]);
    }
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_status status = add_image(r, m, words, x, y);
    mpq_clears(x, y, NULL);
    TRY(reader_locate(r, status));
    return reader_mark_vertex(r);
}

/* An operator and the numbers before it, of which the first two are kept. */
typedef struct {
    span name; /* empty at the end of the path */
    size_t count;
    span operands[2];
} operation;

static operation next_operation(reader *r) {
    operation op = {.name = reader_next_word(r)};
    while (!span_empty(op.name) && !(span_length(op.name) == 1 && is_letter(*op.name.at))) {
        if (op.count < 2) {
            op.operands[op.count] = op.name;
        }
        op.count++;
        op.name = reader_next_word(r);
    }
    return op;
}

static atg_status obey(reader *r, const matrix *m, const operation *op, bool *closed) {
    bool started = points_count(&r->draft.points) + r->nodata.dropped > 0;
    if (span_among(op->name, "c q e a s u") || span_is(op->name, "L")) {
        return READ_FAIL(r, "the path has a curve (operator '%s'); only straight edges are read",
                         span_excerpt(op->name).text);
    }
    if (started && span_is(op->name, "m") && op->count == 2) {
        /* Ipe leaves out a last piece that has no edge. */
        reader_skip_space(r);
        if (span_empty(r->text)) {
            TRY(reader_locate(r, number_check(&r->numbers, op->operands[0])));
            return reader_locate(r, number_check(&r->numbers, op->operands[1]));
        }
        if (*closed || is_closed(&r->draft)) {
            return refuse_hole(r, op->operands[0], op->operands[1]);
        }
        return READ_FAIL(r, "a second piece of the path starts at (%s, %s); join the pieces",
                         span_excerpt(op->operands[0]).text, span_excerpt(op->operands[1]).text);
    }
    if (!*closed && op->count == 2 && span_is(op->name, started ? "l" : "m")) {
        return add_vertex(r, m, op->operands);
    }
    if (!*closed && started && op->count == 0 && span_is(op->name, "h")) {
        *closed = true;
        return ATG_OK;
    }
    return READ_FAIL(r, "expected %s in the path, but found %zu words and then %s",
                     *closed   ? "nothing after 'h'"
                     : started ? "'x y l' or 'h'"
                               : "'x y m'",
                     op->count, span_empty(op->name) ? "its end" : span_excerpt(op->name).text);
}

atg_status read_ipe_path(reader *r, const matrix *m, bool *closed) {
    *closed = false;
    for (operation op = next_operation(r); op.count > 0 || !span_empty(op.name);
         op = next_operation(r)) {
        TRY(obey(r, m, &op, closed));
    }
    *closed = *closed || is_closed(&r->draft);
    return ATG_OK;
}
