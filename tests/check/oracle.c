#include "oracle.h"

#include <stdbool.h>
#include <stdlib.h>

/* Small enough that no sum of two products can overflow 64 bits. */
#define LARGEST 2000000000

ratio ratio_of(long long top, long long bottom) {
    if (bottom == 1 && llabs(top) <= LARGEST)
        return (ratio){top, 1};
    long long divisor = llabs(bottom);
    for (long long rest = llabs(top); rest != 0;) {
        long long next = divisor % rest;
        divisor = rest;
        rest = next;
    }
    if (bottom == 0 || llabs(top / divisor) > LARGEST || llabs(bottom / divisor) > LARGEST)
        abort();
    divisor = bottom < 0 ? -divisor : divisor;
    return (ratio){top / divisor, bottom / divisor};
}

static ratio plus(ratio a, ratio b) {
    return ratio_of(a.top * b.bottom + b.top * a.bottom, a.bottom * b.bottom);
}

static ratio minus(ratio a, ratio b) {
    return plus(a, (ratio){-b.top, b.bottom});
}

static ratio times(ratio a, ratio b) {
    return ratio_of(a.top * b.top, a.bottom * b.bottom);
}

static ratio over(ratio a, ratio b) {
    return times(a, (ratio){b.bottom, b.top});
}

static int compare(ratio a, ratio b) {
    return (a.top * b.bottom > b.top * a.bottom) - (a.top * b.bottom < b.top * a.bottom);
}

static int compare_ratios(const void *a, const void *b) {
    return compare(*(const ratio *)a, *(const ratio *)b);
}

static int compare_points(const void *a, const void *b) {
    const point *p = a, *q = b;
    return compare(p->x, q->x) != 0 ? compare(p->x, q->x) : compare(p->y, q->y);
}

point between(point p, point q, ratio t) {
    return (point){plus(p.x, times(t, minus(q.x, p.x))), plus(p.y, times(t, minus(q.y, p.y)))};
}

static ratio area(point p, point q, point r) {
    return minus(times(minus(q.x, p.x), minus(r.y, p.y)), times(minus(q.y, p.y), minus(r.x, p.x)));
}

static bool is_on(point r, point p, point q) {
    return area(p, q, r).top == 0 && compare(p.x, r.x) * compare(r.x, q.x) >= 0 &&
           compare(p.y, r.y) * compare(r.y, q.y) >= 0;
}

/* A segment that is strictly below the terrain anywhere is so over some width, under one edge.
 * Both are straight there, so it shows at one end of the width that they share. */
static bool sees(const claim *c, point p, point q) {
    if (compare(p.x, q.x) > 0) {
        point swapped = p;
        p = q;
        q = swapped;
    }
    for (int i = 1; i < c->vertices.count; i++) {
        point u = c->vertices.at[i - 1], v = c->vertices.at[i];
        bool from_u = compare(u.x, p.x) > 0, to_v = compare(v.x, q.x) < 0;
        if (compare(from_u ? u.x : p.x, to_v ? v.x : q.x) >= 0)
            continue;
        if ((from_u ? area(p, q, u).top > 0 : area(u, v, p).top < 0) ||
            (to_v ? area(p, q, v).top > 0 : area(u, v, q).top < 0))
            return false;
    }
    return true;
}

int find_stops(const claim *c, const points *eyes, point p, point q, ratio stops[MAX_STOPS]) {
    int count = 2, distinct = 1;
    stops[0] = (ratio){0, 1};
    stops[1] = (ratio){1, 1};
    for (int e = 0; e < eyes->count; e++)
        for (int i = 0; i <= c->vertices.count; i++) {
            point eye = eyes->at[e], above = {eye.x, plus(eye.y, stops[1])};
            point mark = i < c->vertices.count ? c->vertices.at[i] : above;
            ratio at_p = area(eye, mark, p), at_q = area(eye, mark, q);
            if (at_p.top * at_q.top < 0)
                stops[count++] = over(at_p, minus(at_p, at_q));
        }
    qsort(stops, (size_t)count, sizeof *stops, compare_ratios);
    for (int i = 1; i < count; i++)
        if (compare(stops[i], stops[distinct - 1]) != 0)
            stops[distinct++] = stops[i];
    return distinct;
}

static bool is_valid(const claim *c) {
    const point *v = c->vertices.at;
    int n = c->vertices.count;
    bool valid = compare(v[0].x, c->a.x) == 0 && compare(v[n - 1].x, c->b.x) == 0;
    for (int i = 0; i < n; i++) {
        valid = valid && compare(v[i].y, c->a.y) <= 0;
        for (int j = i + 1; j < n; j++) {
            valid = valid && compare(v[i].x, v[j].x) <= 0;
            for (int k = i + 1; k < j && compare(v[i].x, v[j].x) == 0; k++)
                valid = valid && is_on(v[k], v[i], v[j]);
        }
    }
    return valid;
}

static bool is_on_terrain(const claim *c, point p) {
    bool found = false;
    for (int i = 1; i < c->vertices.count; i++)
        found = found || is_on(p, c->vertices.at[i - 1], c->vertices.at[i]);
    return found;
}

static bool is_guarded(const claim *c, point p) {
    bool seen = false;
    for (int g = 0; g < c->guards.count; g++)
        seen = seen || sees(c, c->guards.at[g], p);
    return seen;
}

/* Tries every stop of the edge, and the mediant of each two. */
static bool find_gap(const claim *c, point p, point q, points *gap) {
    if (compare_points(&p, &q) == 0)
        return false;
    ratio stops[MAX_STOPS];
    int count = find_stops(c, &c->guards, p, q, stops), first = -1, last = -1;
    for (int i = 0; i < 2 * count - 1; i++) {
        ratio low = stops[i / 2], high = stops[(i + 1) / 2];
        ratio t = ratio_of(low.top + high.top, low.bottom + high.bottom);
        if (!is_guarded(c, between(p, q, t))) {
            first = first < 0 ? i / 2 : first;
            last = (i + 1) / 2;
        }
    }
    if (first >= 0)
        *gap = (points){2, {between(p, q, stops[first]), between(p, q, stops[last])}};
    return first >= 0;
}

/* Of the stops that see both, picks the first at or after p, or else any. */
static bool find_common_viewer(const claim *c, point p, point q, points *named) {
    ratio stops[MAX_STOPS];
    bool found = false;
    for (int i = find_stops(c, &(points){2, {p, q}}, c->a, c->b, stops) - 1; i >= 0; i--) {
        point viewer = between(c->a, c->b, stops[i]);
        if ((!found || compare(viewer.x, p.x) >= 0) && sees(c, viewer, p) && sees(c, viewer, q)) {
            *named = (points){3, {p, q, viewer}};
            found = true;
        }
    }
    return found;
}

static finding examine(const claim *c, points *named) {
    points w = c->witnesses;
    qsort(w.at, (size_t)w.count, sizeof *w.at, compare_points);
    if (!is_valid(c))
        return INSTANCE;
    for (int i = 0; i < c->guards.count; i++)
        if (!is_on(c->guards.at[i], c->a, c->b)) {
            *named = (points){1, {c->guards.at[i]}};
            return GUARD;
        }
    for (int i = 0; i < w.count; i++)
        if (!is_on_terrain(c, w.at[i])) {
            *named = (points){1, {w.at[i]}};
            return WITNESS;
        }
    for (int i = 1; i < c->vertices.count; i++)
        if (find_gap(c, c->vertices.at[i - 1], c->vertices.at[i], named))
            return COVERAGE;
    for (int j = 0; j < w.count; j++)
        for (int i = j - 1; i >= 0; i--)
            if (find_common_viewer(c, w.at[i], w.at[j], named))
                return DISJOINTNESS;
    return w.count == c->guards.count ? PROVED : UNEQUAL;
}

verdict oracle(const claim *c) {
    verdict result = {.found = PROVED};
    result.found = examine(c, &result.named);
    return result;
}
