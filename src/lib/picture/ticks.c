#include "picture/ticks.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "exact/print.h"
#include "picture/canvas.h"

/* Tick i stands at (first + i * stride) times `unit`, which is 10^power. */
typedef struct {
    long power;
    mpq_t unit;
    unsigned long stride;
    mpz_t first;
    double step; /* from one tick to the next, on the page */
} spacing;

/* A tick that rounding puts this far outside the axis, in points, is still on it. */
#define HAIR 1e-6

static void choose_stride(const axis *a, double apart, spacing *r) {
    static const unsigned long strides[] = {1, 2, 5};
    double decades = log10(apart / a->scale.mantissa) - (double)a->scale.exponent * log10(2);
    long power = (long)floor(decades);
    power = (a->whole || a->logarithmic) && power < 0 ? 0 : power;
    r->step = 0;
    for (long i = 0; r->step < apart - HAIR; i++) {
        if (i % 3 == 0) {
            r->power = power + i / 3;
            rational_ten_power(r->unit, r->power);
        }
        r->stride = strides[i % 3];
        r->step = wide_shifted(wide_times(wide_of(r->unit), a->scale), 0) * (double)r->stride;
    }
}

/* Sets the first tick, and returns where it goes. The numbers may be long, so none is reduced. */
static double choose_first(axis *a, spacing *r) {
    mpq_t value;
    mpq_init(value);
    mpz_mul(mpq_numref(value), mpq_numref(a->low), mpq_denref(r->unit));
    mpz_mul(mpq_denref(value), mpq_denref(a->low), mpq_numref(r->unit));
    mpz_cdiv_q(r->first, mpq_numref(value), mpq_denref(value));
    mpz_cdiv_q_ui(r->first, r->first, r->stride);
    mpz_mul_ui(r->first, r->first, r->stride);
    mpz_mul(mpq_numref(value), r->first, mpq_numref(r->unit));
    mpz_set(mpq_denref(value), mpq_denref(r->unit));
    double at = axis_position(a, value);
    mpq_clear(value);
    return at;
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

static words say_ten_power(long power) {
    return say("1e%s", say_signed(say("%ld", power).text).text);
}

/* Returns whether all the labels are short, and so exact. */
static bool label(const spacing *r, bool in_full, ticks *t) {
    mpq_t value;
    mpq_init(value);
    bool fits = !in_full || labs(r->power) <= LONGEST_LABEL;
    for (size_t i = 0; fits && i < t->count; i++) {
        tick_value(r, i, in_full, value);
        brief number = rational_decimal(value, LONGEST_LABEL, ROUND_NEAREST);
        t->labels[i] = say_signed(number.text);
        fits = !in_full || (strlen(number.text) <= LONGEST_LABEL && !strchr(number.text, 'e'));
    }
    mpq_clear(value);
    return fits;
}

static void label_logarithms(const axis *a, const spacing *r, ticks *t) {
    enum { LEAST_PLAIN = -4, MOST_PLAIN = 6 };
    mpq_t value;
    mpq_init(value);
    for (size_t i = 0; i < t->count; i++) {
        tick_value(r, i, true, value);
        long power = mpz_get_si(mpq_numref(value));
        t->labels[i] = say_ten_power(power);
        if (power >= LEAST_PLAIN && power <= MOST_PLAIN) {
            rational_ten_power(value, power);
            t->labels[i] = say("%s", rational_decimal(value, 1, ROUND_NEAREST).text);
        }
    }
    mpq_clear(value);
    if (a->from_zero) {
        if (t->at[0] - a->start >= r->step / 2) { /* there is room beside the first tick */
            memmove(t->at + 1, t->at, t->count * sizeof t->at[0]);
            memmove(t->labels + 1, t->labels, t->count++ * sizeof t->labels[0]);
        }
        t->at[0] = a->start;
        t->labels[0] = say("0");
    }
    t->title = say("%s, logarithmic", a->name.text);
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
    words title = say("%s %s %s%s", a->name.text, sign, exact ? "" : "about ",
                      exact ? below.text : rational_decimal(origin, 17, ROUND_NEAREST).text);
    mpq_clear(origin);
    mpz_set_si(r->first, first);
    return title;
}

static void label_values(const axis *a, spacing *r, ticks *t) {
    enum { MOST_UNITS = 999900 }; /* with a sign, the last label still fits */
    t->title = mpz_cmpabs_ui(r->first, MOST_UNITS) > 0 ? move_origin(a, r) : a->name;
    if (!label(r, true, t)) {
        label(r, false, t);
        t->title = say("%s, in units of %s", t->title.text, say_ten_power(r->power).text);
    }
}

void ticks_choose(ticks *t, axis *a, double apart) {
    spacing r;
    mpq_init(r.unit);
    mpz_init(r.first);
    choose_stride(a, fmax(apart, (a->end - a->start) / (MOST_TICKS - 2)), &r);
    double first = choose_first(a, &r);
    for (t->count = 0; first + (double)t->count * r.step <= a->end + HAIR; t->count++) {
        t->at[t->count] = first + (double)t->count * r.step;
    }
    if (a->logarithmic) {
        label_logarithms(a, &r, t);
    } else {
        label_values(a, &r, t);
    }
    mpq_clear(r.unit);
    mpz_clear(r.first);
}
