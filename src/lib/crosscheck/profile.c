#include "crosscheck/profile.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

void profile_clear(profile *p) {
    free(p->at);
    *p = (profile){0};
}

static atg_status make_room(atg_context *context, profile *p, size_t count) {
    if (count <= p->room && p->at != NULL) {
        return ATG_OK;
    }
    size_t room = count + count / 2 + 32;
    double(*at)[2] = realloc(p->at, room * sizeof *at);
    if (at == NULL) {
        return no_memory(context);
    }
    p->at = at;
    p->room = room;
    return ATG_OK;
}

atg_status profile_copy(atg_context *context, profile *to, const profile *from) {
    TRY(make_room(context, to, from->count));
    profile copy = *from;
    copy.at = to->at;
    copy.room = to->room;
    if (from->count > 0) {
        memcpy(copy.at, from->at, from->count * sizeof *copy.at);
    }
    *to = copy;
    return ATG_OK;
}

atg_status profile_insert(atg_context *context, profile *p, size_t index, double x, double y) {
    TRY(make_room(context, p, p->count + 1));
    memmove(p->at + index + 1, p->at + index, (p->count++ - index) * sizeof *p->at);
    p->at[index][X] = x;
    p->at[index][Y] = y;
    return ATG_OK;
}

void profile_remove(profile *p, size_t first, size_t length) {
    p->count -= length;
    memmove(p->at + first, p->at + first + length, (p->count - first) * sizeof *p->at);
}

size_t profile_values(const profile *p, int axis) {
    return p->count + p->has_eye + (axis == Y && p->has_line ? 2 : 0);
}

double *profile_value(profile *p, int axis, size_t index) {
    if (index < p->count) {
        return &p->at[index][axis];
    }
    index -= p->count;
    return index < p->has_eye ? &p->eye[axis] : &p->altitude[index - p->has_eye];
}

static void include(range *r, double value) {
    r->least = value < r->least ? value : r->least;
    r->most = value > r->most ? value : r->most;
}

range profile_range(const profile *p, int axis) {
    range r = {INFINITY, -INFINITY};
    for (size_t i = 0; i < p->count; i++) {
        include(&r, p->at[i][axis]);
    }
    if (p->has_eye) {
        include(&r, p->eye[axis]);
    }
    if (p->has_line && axis == Y) {
        include(&r, p->altitude[0]);
        include(&r, p->altitude[1]);
    }
    return r;
}

double profile_top(const profile *p) {
    double top = -INFINITY;
    for (size_t i = 0; i < p->count; i++) {
        top = fmax(top, p->at[i][Y]);
    }
    return top;
}

void profile_map(profile *p, int axis, double factor, double offset) {
    for (size_t i = 0; i < profile_values(p, axis); i++) {
        double *value = profile_value(p, axis, i);
        *value = fma(*value, factor, offset) + 0; /* never -0 */
    }
}

int fraction_bits(double value) {
    if (value == floor(value)) {
        return 0;
    }
    int exponent;
    uint64_t digits = (uint64_t)ldexp(frexp(fabs(value), &exponent), DBL_MANT_DIG);
    return DBL_MANT_DIG - exponent - __builtin_ctzll(digits);
}

double profile_ulp(const profile *p, int axis) {
    range r = profile_range(p, axis);
    return ldexp(DBL_EPSILON, ilogb(fmax(fmax(-r.least, r.most), DBL_MIN)));
}

static void exchange(double *a, double *b) {
    double kept = *a;
    *a = *b;
    *b = kept;
}

void profile_mirror(profile *p) {
    for (size_t i = 0; i < p->count / 2; i++) {
        exchange(&p->at[i][X], &p->at[p->count - 1 - i][X]);
        exchange(&p->at[i][Y], &p->at[p->count - 1 - i][Y]);
    }
    for (size_t i = 0; i < profile_values(p, X); i++) {
        *profile_value(p, X, i) = 0 - *profile_value(p, X, i); /* never -0 */
    }
    exchange(&p->altitude[0], &p->altitude[1]);
}

bool profile_is_regular(const profile *p) {
    bool regular = !p->ring && (!p->has_eye || p->eye[X] == floor(p->eye[X]));
    for (size_t i = 0; regular && i < p->count; i++) {
        regular = p->at[i][X] == (double)i;
    }
    return regular;
}

/* Multiplies `product` by a - b. */
static void times_difference(mpq_ptr product, double a, double b) {
    mpq_t first;
    mpq_t second;
    mpq_inits(first, second, NULL);
    mpq_set_d(first, a);
    mpq_set_d(second, b);
    mpq_sub(first, first, second);
    mpq_mul(product, product, first);
    mpq_clears(first, second, NULL);
}

static bool touches(const profile *p, const double vertex[2]) {
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    mpq_set_ui(left, 1, 1);
    mpq_set_ui(right, 1, 1);
    times_difference(left, vertex[Y], p->altitude[0]);
    times_difference(left, p->at[p->count - 1][X], p->at[0][X]);
    times_difference(right, p->altitude[1], p->altitude[0]);
    times_difference(right, vertex[X], p->at[0][X]);
    bool equal = mpq_equal(left, right) != 0;
    mpq_clears(left, right, NULL);
    return equal;
}

unsigned profile_wider(const profile *p) {
    unsigned wider = p->has_line && p->altitude[0] != p->altitude[1] ? WIDER_SLANTED : 0;
    for (size_t i = 0; !p->ring && i < p->count; i++) {
        if (i > 0 && p->at[i][X] == p->at[i - 1][X]) {
            wider |= WIDER_WALLS;
        }
        if (p->has_line && p->at[i][Y] >= fmin(p->altitude[0], p->altitude[1]) &&
            touches(p, p->at[i])) {
            wider |= WIDER_TOUCHING;
        }
    }
    return wider;
}

/* An error of an ulp at the end of a short edge turns it, and so moves a far point of its line by
 * many ulps. With both axes scaled to 1, that is the ulp divided by the edge's length. The bound on
 * this leverage keeps one tiny edge from making every answer marginal. */
static void find_hair(const profile *p, double most_by_leverage, double hair[2]) {
    static const double least = 0x1p-30;
    double half[2]; /* of each extent, since the whole may overflow */
    double error = 0;
    for (int axis = X; axis <= Y; axis++) {
        range r = profile_range(p, axis);
        half[axis] = fmax(r.most / 2 - r.least / 2, profile_ulp(p, axis));
        error = fmax(error, 2 * (profile_ulp(p, axis) / half[axis]));
    }
    double shortest = 1;
    for (size_t i = 1; i < p->count; i++) {
        shortest = fmin(shortest, fmax(fabs(p->at[i][X] / 2 - p->at[i - 1][X] / 2) / half[X],
                                       fabs(p->at[i][Y] / 2 - p->at[i - 1][Y] / 2) / half[Y]));
    }
    double share = fmax(fmax(least, error), fmin(error / shortest, most_by_leverage));
    for (int axis = X; axis <= Y; axis++) {
        hair[axis] = ldexp(2, ilogb(share * half[axis])); /* a power of 2 keeps numbers short */
    }
}

void profile_hair(const profile *p, double hair[2]) {
    find_hair(p, 0x1p-12, hair);
}

void profile_plain_hair(const profile *p, double hair[2]) {
    find_hair(p, 0, hair);
}
