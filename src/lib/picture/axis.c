#include "picture/axis.h"

#include <string.h>

#include "exact/print.h"
#include "picture/canvas.h"

void axis_init(axis *a, const char *name, double start, double end) {
    *a = (axis){.name = name, .empty = true, .start = start, .end = end};
    mpq_inits(a->low, a->high, a->scale, NULL);
}

void axis_clear(axis *a) {
    mpq_clears(a->low, a->high, a->scale, NULL);
}

void axis_include(axis *a, mpq_srcptr value) {
    if (a->empty || mpq_cmp(value, a->low) < 0) {
        mpq_set(a->low, value);
    }
    if (a->empty || mpq_cmp(value, a->high) > 0) {
        mpq_set(a->high, value);
    }
    a->empty = false;
}

void axis_fix(axis *a) {
    if (mpq_equal(a->low, a->high)) {
        mpq_set_ui(a->scale, 1, 1);
        mpq_sub(a->low, a->low, a->scale);
        mpq_add(a->high, a->high, a->scale);
    }
    mpq_t length;
    mpq_init(length);
    mpq_set_d(length, a->end - a->start);
    mpq_sub(a->scale, a->high, a->low);
    mpq_div(a->scale, length, a->scale);
    mpq_clear(length);
}

int axis_side(const axis *a, mpq_srcptr value) {
    return mpq_cmp(value, a->low) < 0 ? -1 : mpq_cmp(value, a->high) > 0;
}

void axis_distance(const axis *a, mpq_srcptr value, mpq_ptr distance) {
    mpq_sub(distance, value, a->low);
    mpq_mul(distance, distance, a->scale);
}

/* Tick i stands at (first + i * stride) times `unit`, which is 10^power. */
typedef struct {
    long power;
    mpq_t unit;
    unsigned long stride;
    mpz_t first;
} spacing;

static void set_power(spacing *r, long power) {
    r->power = power;
    mpz_ui_pow_ui(mpq_numref(r->unit), 10, (unsigned long)(power < 0 ? -power : power));
    mpz_set_ui(mpq_denref(r->unit), 1);
    if (power < 0) {
        mpq_inv(r->unit, r->unit);
    }
}

static void choose_spacing(const axis *a, unsigned long spaces, spacing *r) {
    static const unsigned long strides[] = {1, 2, 5};
    mpq_t units;
    mpq_init(units);
    mpq_sub(units, a->high, a->low);
    /* The lengths give the logarithm to within 2, so this power is too small. */
    long power = (long)mpz_sizeinbase(mpq_numref(units), 10) -
                 (long)mpz_sizeinbase(mpq_denref(units), 10) - 3;
    power = a->whole && power < 0 ? 0 : power;
    for (long i = 0; i == 0 || mpq_cmp_ui(units, spaces * r->stride, 1) > 0; i++) {
        set_power(r, power + i / 3);
        r->stride = strides[i % 3];
        mpq_sub(units, a->high, a->low);
        mpq_div(units, units, r->unit);
    }
    mpq_div(units, a->low, r->unit);
    mpz_cdiv_q(r->first, mpq_numref(units), mpq_denref(units));
    mpz_cdiv_q_ui(r->first, r->first, r->stride);
    mpz_mul_ui(r->first, r->first, r->stride);
    mpq_clear(units);
}

/* The value of tick i, in units or in full. */
static void tick_value(const spacing *r, size_t i, bool in_full, mpq_ptr value) {
    mpq_set_z(value, r->first);
    mpz_add_ui(mpq_numref(value), mpq_numref(value), i * r->stride);
    if (in_full) {
        mpq_mul(value, value, r->unit);
    }
}

enum { LONGEST_LABEL = 7, LONGEST_ORIGIN = 30 };

/* Returns whether all the labels are short, and so exact. */
static bool label(const spacing *r, bool in_full, ticks *t) {
    mpq_t value;
    mpq_init(value);
    bool fits = true;
    for (size_t i = 0; i < t->count; i++) {
        tick_value(r, i, in_full, value);
        brief number = rational_decimal(value, LONGEST_LABEL, ROUND_NEAREST);
        t->labels[i] = say_signed(number.text);
        fits = fits && strlen(number.text) <= LONGEST_LABEL && strchr(number.text, 'e') == NULL;
    }
    mpq_clear(value);
    return fits;
}

/* Counts from a round number near the first tick instead of from 0, and says so. */
static words move_origin(const axis *a, spacing *r) {
    long first = (long)(mpz_fdiv_ui(r->first, 100) + 50) % 100 - 50;
    mpq_t origin;
    mpq_init(origin);
    mpq_set_si(origin, -first, 1);
    mpz_add(mpq_numref(origin), mpq_numref(origin), r->first);
    mpq_mul(origin, origin, r->unit);
    const char *sign = mpq_sgn(origin) < 0 ? "+" : MINUS;
    mpq_abs(origin, origin);
    brief below = rational_decimal(origin, LONGEST_ORIGIN, ROUND_DOWN);
    bool exact = strcmp(below.text, rational_decimal(origin, LONGEST_ORIGIN, ROUND_UP).text) == 0;
    words title = say("%s %s %s%s", a->name, sign, exact ? "" : "about ",
                      exact ? below.text : rational_decimal(origin, 17, ROUND_NEAREST).text);
    mpq_clear(origin);
    mpz_set_si(r->first, first);
    return title;
}

void axis_ticks(const axis *a, unsigned long spaces, ticks *t) {
    spacing r;
    mpq_t value;
    mpq_inits(r.unit, value, NULL);
    mpz_init(r.first);
    choose_spacing(a, spaces, &r);
    for (t->count = 0; t->count < MOST_TICKS; t->count++) {
        tick_value(&r, t->count, true, value);
        if (axis_side(a, value) != 0) {
            break;
        }
        axis_distance(a, value, value);
        t->at[t->count] = a->start + mpq_get_d(value);
    }
    bool far = mpz_cmpabs_ui(r.first, 999900) > 0;
    t->title = far ? move_origin(a, &r) : say("%s", a->name);
    if (!label(&r, true, t)) {
        label(&r, false, t);
        t->title =
            say("%s, in units of 1e%s", t->title.text, say_signed(say("%ld", r.power).text).text);
    }
    mpq_clears(r.unit, value, NULL);
    mpz_clear(r.first);
}
