#include "io/trend.h"

static bool has_fraction(double value) {
    return fabs(value) < 1e9 && fabs(value - round(value)) > 1e-5;
}

static bool spells_date(double value) {
    if (value < 19e6 || value >= 21e12 || value != trunc(value)) {
        return false;
    }
    int64_t digits = (int64_t)value;
    for (; digits >= 100000000; digits /= 100) {
        if (digits % 100 >= 60) {
            return false;
        }
    }
    int64_t year = digits / 10000;
    int64_t month = digits / 100 % 100;
    int64_t day = digits % 100;
    return year >= 1900 && year < 2100 && month >= 1 && month <= 12 && day >= 1 && day <= 31;
}

static void add_value(trend *t, double value) {
    if (t->count++ == 0) {
        t->first = t->low = t->high = value;
    } else {
        t->rises = t->rises || value > t->last;
        t->falls = t->falls || value < t->last;
        t->stays = t->stays || value == t->last;
        t->travel += fabs(value - t->last);
    }
    t->last = value;
    t->dated = (t->dated || t->count == 1) && spells_date(value);
    t->low = fmin(t->low, value);
    t->high = fmax(t->high, value);
    t->whole = t->whole && !has_fraction(value);
    t->precise = t->precise || has_fraction(100 * value);
}

trend trend_of(const double *values, const double *along, size_t count) {
    trend t = {.whole = true};
    double start = 0;
    double end = 0;
    for (size_t i = 0; i < count; i++) {
        if (!isnan(values[i]) && !isnan(along[i])) {
            start = t.count == 0 ? along[i] : start;
            end = along[i];
            add_value(&t, values[i]);
        }
    }
    for (size_t i = 0; i < count; i++) {
        if (!isnan(values[i]) && !isnan(along[i])) {
            double share = end == start ? 0 : bounded((along[i] - start) / (end - start));
            t.bend = fmax(t.bend, fabs(values[i] - t.first - share * (t.last - t.first)));
            t.graded = t.graded || (values[i] > t.low && values[i] < t.high);
        }
    }
    return t;
}

static double greatest_size(const trend *t) {
    return fmax(fabs(t->low), fabs(t->high));
}

bool trend_is_projected(const trend *t) {
    return trend_offset(t) >= 1e5 && greatest_size(t) < 1e8;
}

/* A track is short beside its distance from the equator or the meridian. */
static bool is_remote(const trend *t) {
    return trend_range(t) < 1 && trend_offset(t) > 5 * trend_range(t);
}

/* Both change little, and may cross the equator or the meridian. */
static bool are_short_track(const trend *x, const trend *y) {
    if (is_remote(x) && is_remote(y)) {
        return x->precise || y->precise || (trend_is_straight(y) && !x->whole && !y->whole);
    }
    return x->precise && y->precise && fmax(trend_range(x), trend_range(y)) < 0.5 &&
           fmax(trend_offset(x), trend_offset(y)) > 10;
}

/* Ground is seldom as steep as a track's course is oblique, nor as steady. */
static bool are_long_track(const trend *x, const trend *y) {
    bool apart = trend_offset(x) > trend_range(x) && trend_offset(y) > trend_range(y);
    bool oblique = trend_range(x) < 10 * trend_range(y) && trend_range(y) < 10 * trend_range(x);
    return (x->precise || y->precise) && !x->whole && !y->whole && y->count >= TELLING_POINTS &&
           (trend_is_straight(y) ? apart || oblique
                                 : apart && oblique && y->travel < 1.5 * trend_range(y));
}

bool trends_are_degrees(const trend *x, const trend *y) {
    double sizes[2] = {greatest_size(x), greatest_size(y)};
    return fmax(sizes[0], sizes[1]) <= 360 && fmin(sizes[0], sizes[1]) <= 90 &&
           !trend_has_zero_end(x) && !trend_has_zero_end(y) &&
           (are_short_track(x, y) || are_long_track(x, y));
}

/* Some national grids have their origin near by. The smaller coordinate is still `least` or more,
 * and both are far greater than the track is long. */
static bool are_near_origin(const trend *large, const trend *small, double least) {
    double length = fmax(trend_range(large), trend_range(small));
    return trend_is_projected(large) && greatest_size(small) < 1e8 &&
           trend_offset(small) >= fmax(least, 3 * length) && trend_offset(large) > 10 * length;
}

bool trends_are_map(const trend *x, const trend *y) {
    const double above_summits = 3e4; /* in feet */
    return trends_are_degrees(x, y) || (trend_is_projected(x) && trend_is_projected(y)) ||
           are_near_origin(y, x, 1e4) ||
           (are_near_origin(x, y, above_summits) && trend_offset(y) > 20 * trend_range(y));
}

bool trend_is_clock(const trend *t) {
    static const double ticks[] = {1, 1e3, 1e6, 1e9};
    const double from = 9e8; /* 1998 */
    const double to = 2.5e9; /* 2049 */
    for (size_t i = 0; i < sizeof ticks / sizeof *ticks; i++) {
        /* Ground that is shifted by a power of ten is no log. */
        if (t->low > from * ticks[i] && t->high < to * ticks[i] && t->low != 1e9 * ticks[i]) {
            return true;
        }
    }
    return t->dated;
}
