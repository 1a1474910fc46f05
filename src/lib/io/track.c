/* The projection is exact. Only its scale, the length of a vector, is irrational; a short fraction
 * stands for that, and scaling x changes no sight line. */
#include "io/track.h"

#include "base/limits.h"
#include "exact/print.h"
#include "exact/simplest.h"
#include "io/disorder.h"
#include "io/trend.h"

/* How far a track may stray from its chord, as a share of its length. */
static const double QUIET_STRAY = 0.005;
static const double MOST_STRAY = 0.05;

/* The map (x, y) -> (a x + b y - c) / d. */
typedef struct {
    mpz_t a, b, c, d;
} gauge;

typedef struct {
    reader *r;
    mpq_t start[2], chord[2];
    mpq_t length;     /* of the direction, nearly */
    gauge along, off; /* the chord */
    mpq_t x, y, value;
    series distances;
    double stray;
    size_t farthest; /* the point that strays by that much */
} projection;

static atg_status get_end(projection *p, const series *s, size_t index, mpq_ptr value) {
    series_get(s, index, value);
    if (mpz_sizeinbase(mpq_numref(value), 2) > LIMIT_TRACK_BITS ||
        mpz_sizeinbase(mpq_denref(value), 2) > LIMIT_TRACK_BITS) {
        p->r->line = draft_lines(&p->r->draft)[index];
        return READ_LIMIT(p->r,
                          "the coordinate %s passes the limit of %zu bits for an end of a track, "
                          "by which every distance grows; round it",
                          rational_brief(value).text, LIMIT_TRACK_BITS);
    }
    return ATG_OK;
}

/* Scales the chord to coprime integers. */
static void shorten_chord(projection *p) {
    mpz_gcd(mpq_numref(p->value), mpq_numref(p->chord[0]), mpq_numref(p->chord[1]));
    mpz_lcm(mpq_denref(p->value), mpq_denref(p->chord[0]), mpq_denref(p->chord[1]));
    mpq_div(p->chord[0], p->chord[0], p->value);
    mpq_div(p->chord[1], p->chord[1], p->value);
}

/* Exact if the length is whole, and otherwise right to seven digits. */
static void measure_chord(projection *p) {
    enum { ROOT_BITS = 32, CLOSE_BITS = 24 };
    mpq_mul(p->x, p->chord[0], p->chord[0]);
    mpq_mul(p->y, p->chord[1], p->chord[1]);
    mpq_add(p->length, p->x, p->y);
    mpz_ptr square = mpq_numref(p->length);
    if (mpz_perfect_square_p(square) || mpz_sizeinbase(square, 2) > (size_t)2 * CLOSE_BITS) {
        mpz_sqrt(square, square);
        return;
    }
    mpz_mul_2exp(square, square, (mp_bitcnt_t)2 * ROOT_BITS);
    mpz_sqrt(square, square);
    mpq_div_2exp(p->length, p->length, ROOT_BITS);
    mpq_div_2exp(p->value, p->length, CLOSE_BITS);
    mpq_sub(p->x, p->length, p->value);
    mpq_add(p->y, p->length, p->value);
    simplest_within(p->length, p->x, p->y);
}

/* Measures from the start in the direction (a, b), which are integers. */
static void set_gauge(projection *p, gauge *g, mpq_srcptr a, mpq_srcptr b) {
    mpq_mul(p->x, a, p->start[0]);
    mpq_mul(p->y, b, p->start[1]);
    mpq_add(p->x, p->x, p->y);
    mpz_mul(g->d, mpq_denref(p->x), mpq_denref(p->length));
    mpz_mul(g->a, mpq_numref(a), g->d);
    mpz_mul(g->b, mpq_numref(b), g->d);
    mpz_mul(g->c, mpq_numref(p->x), mpq_denref(p->length));
    mpz_mul(g->d, mpq_denref(p->x), mpq_numref(p->length));
}

static atg_status find_chord(projection *p) {
    reader *r = p->r;
    size_t last = points_count(&r->draft.points) - 1;
    const series *locations[2] = {&r->draft.points.x, &r->across};
    for (size_t i = 0; i < 2; i++) {
        TRY(get_end(p, locations[i], 0, p->start[i]));
        TRY(get_end(p, locations[i], last, p->chord[i]));
        mpq_sub(p->chord[i], p->chord[i], p->start[i]);
    }
    if (mpq_sgn(p->chord[0]) == 0 && mpq_sgn(p->chord[1]) == 0) {
        return DRAFT_FAIL(r->context, &r->draft, last,
                          "the track ends where it starts, so it is no vertical section");
    }
    shorten_chord(p);
    measure_chord(p);
    set_gauge(p, &p->along, p->chord[0], p->chord[1]);
    mpq_neg(p->value, p->chord[1]);
    set_gauge(p, &p->off, p->value, p->chord[0]);
    return ATG_OK;
}

/* Sets `value` from x and y. None of the three is in lowest terms. */
static void apply(projection *p, const gauge *g) {
    mpz_ptr top = mpq_numref(p->value);
    mpz_ptr bottom = mpq_denref(p->value);
    mpz_mul(top, g->a, mpq_numref(p->x));
    mpz_submul(top, g->c, mpq_denref(p->x));
    mpz_mul(top, top, mpq_denref(p->y));
    mpz_mul(bottom, g->b, mpq_numref(p->y));
    mpz_addmul(top, bottom, mpq_denref(p->x));
    mpz_mul(bottom, mpq_denref(p->x), mpq_denref(p->y));
    mpz_mul(bottom, bottom, g->d);
}

static atg_status project_point(projection *p, size_t index) {
    reader *r = p->r;
    series_get_unreduced(&r->draft.points.x, index, mpq_numref(p->x), mpq_denref(p->x));
    series_get_unreduced(&r->across, index, mpq_numref(p->y), mpq_denref(p->y));
    apply(p, &p->off);
    double stray = fabs(bounded(ratio_approximate(mpq_numref(p->value), mpq_denref(p->value))));
    if (stray > p->stray) {
        p->stray = stray;
        p->farthest = index;
    }
    apply(p, &p->along);
    mpq_canonicalize(p->value);
    TRY(number_within_limit(r->context, p->value));
    if (!series_push_mpq(&p->distances, p->value)) {
        return no_memory(r->context);
    }
    TRY(series_within_limit(r->context, &p->distances));
    return context_poll_at(r->context, index);
}

static brief two_digits(projection *p, double value) {
    mpq_set_d(p->value, bounded(value));
    return rational_decimal(p->value, 2, ROUND_NEAREST);
}

static atg_status judge_straightness(projection *p) {
    reader *r = p->r;
    draft *d = &r->draft;
    double low = 0;
    double high = 0;
    for (size_t i = 0; i < points_count(&d->points); i++) {
        double distance = rough_value(&p->distances, i);
        low = fmin(low, distance);
        high = fmax(high, distance);
    }
    double share = p->stray / (high - low);
    brief stray = two_digits(p, p->stray);
    brief percent = two_digits(p, 100 * share);
    if (share > MOST_STRAY) {
        return DRAFT_FAIL(r->context, d, p->farthest,
                          "the track bends: here it strays %s from its chord, %s%% of its length, "
                          "so it is no vertical section; cut it into straight legs",
                          stray.text, percent.text);
    }
    if (share > QUIET_STRAY) {
        reader_warn(r, draft_lines(d)[p->farthest],
                    "the track is not quite straight: here it strays %s from its chord, %s%% of "
                    "its length, but is read as a vertical section",
                    stray.text, percent.text);
    }
    buffer_add_text(&d->source, ", x is the distance along the track's chord, scaled to the "
                                "file's units, which changes no sight line");
    if (p->stray > 0) {
        buffer_format(&d->source, ", the track strays %s from it", stray.text);
    }
    return ATG_OK;
}

/* Drawings and flat layers are often exported with a third coordinate that says nothing. */
static void doubt_zero_heights(reader *r) {
    const series *y = &r->draft.points.y;
    for (size_t i = 0; i < series_count(y); i++) {
        if (series_items(y)[i].tag == 0 || series_items(y)[i].mantissa != 0) {
            return;
        }
    }
    reader_warn(r, draft_lines(&r->draft)[0],
                "every height of the track is 0, so it may have no heights at all");
}

static bool may_be_latitudes(const series *s) {
    for (size_t i = 0; i < series_count(s); i++) {
        if (fabs(rough_value(s, i)) > 90) {
            return false;
        }
    }
    return true;
}

/* The chord of such a track would go the long way round. */
static atg_status refuse_wrap(const reader *r) {
    const series *locations[2] = {&r->draft.points.x, &r->across};
    diagnosis found;
    for (size_t i = 0; i < 2; i++) {
        if (may_be_latitudes(locations[1 - i]) && explain_wrap(locations[i], &found)) {
            return DRAFT_FAIL(r->context, &r->draft, found.point, "%s", found.text);
        }
    }
    return ATG_OK;
}

static atg_status project(projection *p) {
    reader *r = p->r;
    TRY(refuse_wrap(r));
    TRY(find_chord(p));
    for (size_t i = 0; i < points_count(&r->draft.points); i++) {
        r->line = draft_lines(&r->draft)[i];
        TRY(reader_locate(r, project_point(p, i)));
    }
    r->line = 0;
    doubt_zero_heights(r);
    TRY(judge_straightness(p));
    snprintf(r->axes[0], AXIS_NAME_SIZE, "distance along the track");
    series locations = r->draft.points.x;
    r->draft.points.x = p->distances;
    p->distances = locations;
    return ATG_OK;
}

atg_status project_track(reader *r) {
    if (points_count(&r->draft.points) < 2) {
        return ATG_OK; /* it is refused as a terrain */
    }
    projection p = {.r = r};
    mpq_inits(p.start[0], p.start[1], p.chord[0], p.chord[1], p.length, p.x, p.y, p.value, NULL);
    mpz_inits(p.along.a, p.along.b, p.along.c, p.along.d, p.off.a, p.off.b, p.off.c, p.off.d, NULL);
    atg_status status = project(&p);
    mpq_clears(p.start[0], p.start[1], p.chord[0], p.chord[1], p.length, p.x, p.y, p.value, NULL);
    mpz_clears(p.along.a, p.along.b, p.along.c, p.along.d, p.off.a, p.off.b, p.off.c, p.off.d,
               NULL);
    series_clear(&p.distances);
    series_clear(&r->across);
    return status;
}
