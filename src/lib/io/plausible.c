#include "io/plausible.h"

#include <assert.h>

void draft_trends(const draft *d, trend *x, trend *y) {
    double rows[MOST_SAMPLED] = {0};
    double values[2][MOST_SAMPLED] = {{0}};
    size_t last = points_count(&d->points) - 1;
    size_t count = 0;
    for (size_t i = 0; count == 0 || rows[count - 1] < (double)last; i = next_sampled(i)) {
        size_t at = i < last ? i : last;
        assert(count < MOST_SAMPLED);
        rows[count] = (double)at;
        values[0][count] = rough_value(&d->points.x, at);
        values[1][count++] = rough_value(&d->points.y, at);
    }
    *x = trend_of(values[0], rows, count);
    *y = trend_of(values[1], values[0], count);
}

/* A degree of latitude is over 10^5 metres, and no ramp that gentle is measured so finely. */
static bool is_latitude(const trend *x, const trend *y) {
    double rise = trend_range(y);
    return y->precise && trend_offset(y) >= 1 && trend_offset(y) <= 180 && rise > 1e-5 &&
           trend_range(x) > 5e4 * rise;
}

/* Heights in millimetres are as large as northings. But no track swings to and fro by a tenth of
 * its northing while its easting goes in even steps. */
static bool is_fine_profile(const trend *x, const trend *y) {
    return trend_is_projected(y) && x->bend <= trend_range(x) / 1000 && y->rises && y->falls &&
           trend_range(y) > trend_offset(y) / 10;
}

void doubt_coordinates(reader *r, assurance named) {
    if (points_count(&r->draft.points) < 2 || option_is(r->context, OPTION_POLYGON, "yes")) {
        return;
    }
    trend x;
    trend y;
    draft_trends(&r->draft, &x, &y);
    size_t line = draft_lines(&r->draft)[0];
    bool degrees = trends_are_degrees(&x, &y);
    if (!named.height && !named.distance && trends_are_map(&x, &y) && !is_fine_profile(&x, &y)) {
        reader_doubt_axes(r, line,
                          "x and y look like %s, a track on a map with no height, which is no "
                          "profile",
                          degrees ? "longitude and latitude" : "easting and northing");
    } else if (!named.height && trend_is_straight(&y) && trend_range(&y) > 0 &&
               (trend_is_projected(&y) || is_latitude(&x, &y))) {
        reader_doubt_axes(r, line,
                          "y is nearly a straight function of x, and looks like a map coordinate "
                          "rather than a height");
    } else if (!named.distance && trend_is_clock(&x)) {
        reader_doubt_axes(r, line, "x looks like %s, and time is no distance",
                          x.dated ? "a date, as year, month and day" : "a time, counted from 1970");
    }
}
