/* Visibility straight from its definition, in machine integers, on small tie-rich terrains. It uses
 * no lemma, and none of the library's geometry. */
#ifndef TESTS_SLOW_SIGHT_H
#define TESTS_SLOW_SIGHT_H

#include <stdlib.h>
#include <string.h>

#include "support.h"

/* GRID scales random_instance so that its line, and many points on each edge, are whole. */
enum { GRID = 12, MOST_VERTICES = 80, MOST_EYES = 400, MOST_SAMPLES = 4000 };

__extension__ typedef __int128 wide;

/* The point (x / w, y / w), with w > 0. */
typedef struct {
    long x, y, w;
} spot;

typedef struct {
    size_t count;
    spot at[MOST_VERTICES];
    bool has_line;
    long altitude; /* with no line, only where eyes are drawn */
    long map[6];   /* to the instance that the library gets */
    atg_instance *instance;
} land;

static inline int sign_of(wide value) {
    return (value > 0) - (value < 0);
}

static inline int x_order(spot a, spot b) {
    return sign_of((wide)a.x * b.w - (wide)b.x * a.w);
}

static inline int y_order(spot a, spot b) {
    return sign_of((wide)a.y * b.w - (wide)b.y * a.w);
}

/* Positive if c is on the left of the line from a to b. */
static inline wide area_of(spot a, spot b, spot c) {
    return c.x * ((wide)a.y * b.w - (wide)a.w * b.y) + c.y * ((wide)a.w * b.x - (wide)a.x * b.w) +
           c.w * ((wide)a.x * b.y - (wide)a.y * b.x);
}

static inline spot mix(spot a, long of_a, spot b, long of_b) {
    return (spot){a.x * of_a + b.x * of_b, a.y * of_a + b.y * of_b, a.w * of_a + b.w * of_b};
}

static inline bool is_in_the_open(const land *l, spot p) {
    for (size_t i = 0; i + 1 < l->count; i++) {
        spot u = l->at[i];
        spot v = l->at[i + 1];
        if (x_order(u, p) <= 0 && x_order(p, v) <= 0 &&
            (u.x < v.x ? area_of(u, v, p) >= 0 : y_order(p, u) >= 0 || y_order(p, v) >= 0)) {
            return true;
        }
    }
    return false;
}

static inline bool may_stand(const land *l, spot p) {
    return is_in_the_open(l, p) && (!l->has_line || p.y <= l->altitude * p.w);
}

/* For two points in the open: over no edge does their segment pass below it. */
static inline bool sees(const land *l, spot one, spot other) {
    spot a = x_order(one, other) < 0 ? one : other;
    spot b = x_order(one, other) < 0 ? other : one;
    for (size_t i = 0; x_order(a, b) != 0 && i + 1 < l->count; i++) {
        spot u = l->at[i];
        spot v = l->at[i + 1];
        if (u.x < v.x && x_order(a, v) < 0 && x_order(u, b) < 0 &&
            ((x_order(a, u) < 0 ? area_of(a, b, u) > 0 : area_of(u, v, a) < 0) ||
             (x_order(v, b) < 0 ? area_of(a, b, v) > 0 : area_of(u, v, b) < 0))) {
            return false;
        }
    }
    return true;
}

/* The even samples are a segment's ends, and every point of it in line with an eye and a vertex or
 * straight over an eye. Each odd one stands for all between its neighbours. */
typedef struct {
    size_t count;
    spot at[MOST_SAMPLES];
    bool seen[MOST_SAMPLES];
} samples;

static inline void add_crossing(samples *s, spot from, spot to, spot eye, spot through) {
    long start = (long)area_of(eye, through, from);
    long end = (long)area_of(eye, through, to);
    if (sign_of(start) * sign_of(end) >= 0) {
        return;
    }
    spot p = mix(from, labs(end), to, labs(start));
    int (*order)(spot, spot) = from.x != to.x ? x_order : y_order;
    size_t i = 0;
    while (order(s->at[i], p) == order(from, to)) {
        i++;
    }
    if (order(s->at[i], p) != 0) {
        require(2 * s->count + 2 < MOST_SAMPLES, "too many samples");
        memmove(&s->at[i + 1], &s->at[i], (s->count++ - i) * sizeof(spot));
        s->at[i] = p;
    }
}

static inline void sample(const land *l, const spot *eyes, size_t count, spot from, spot to,
                          samples *s) {
    s->count = 2;
    s->at[0] = from;
    s->at[1] = to;
    for (size_t e = 0; e < count; e++) {
        add_crossing(s, from, to, eyes[e], (spot){eyes[e].x, eyes[e].y + 1, eyes[e].w});
        for (size_t v = 0; v < l->count; v++) {
            add_crossing(s, from, to, eyes[e], l->at[v]);
        }
    }
    for (size_t i = s->count - 1; i > 0; i--) {
        s->at[2 * i] = s->at[i];
        s->at[2 * i - 1] = mix(s->at[i - 1], 1, s->at[2 * i], 1);
    }
    s->count = 2 * s->count - 1;
    for (size_t i = 0; i < s->count; i++) {
        s->seen[i] = false;
        for (size_t e = 0; e < count && !s->seen[i]; e++) {
            s->seen[i] = sees(l, eyes[e], s->at[i]);
        }
    }
}

/* Appends a point in the instance's coordinates. */
static inline void add_spot(const land *l, atg_points *points, spot p) {
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    mpq_set_si(x, p.x, (unsigned long)p.w);
    mpq_set_si(y, p.y, (unsigned long)p.w);
    mpq_canonicalize(x);
    mpq_canonicalize(y);
    affine_point(x, y, l->map, 1);
    assert_ok(atg_points_add(context, points, x, y));
    mpq_clears(x, y, NULL);
}

static inline bool same_points(const atg_points *a, const atg_points *b) {
    bool same = atg_points_count(a) == atg_points_count(b);
    mpq_t at[4];
    mpq_inits(at[0], at[1], at[2], at[3], NULL);
    for (size_t i = 0; same && i < atg_points_count(a); i++) {
        atg_points_get(a, i, at[0], at[1]);
        atg_points_get(b, i, at[2], at[3]);
        same = mpq_equal(at[0], at[2]) && mpq_equal(at[1], at[3]);
    }
    mpq_clears(at[0], at[1], at[2], at[3], NULL);
    return same;
}

/* A third have no line. With `turned`, half of the others are given as an affine image. */
static inline void random_land(land *l, long most, bool turned) {
    atg_instance *small = random_instance(most);
    *l = (land){.count = atg_points_count(atg_instance_vertices(small)),
                .has_line = random_between(0, 2) > 0,
                .map = {1, 0, 0, 1, 0, 0}};
    atg_points *vertices = atg_points_new();
    double x;
    double y;
    for (size_t i = 0; i < l->count; i++) {
        atg_points_get_doubles(atg_instance_vertices(small), i, &x, &y);
        l->at[i] = (spot){(long)x * GRID, (long)y * GRID, 1};
        add_spot(l, vertices, l->at[i]);
    }
    atg_points_get_doubles(atg_instance_line(small), 0, &x, &y);
    l->altitude = (long)(y * GRID + 0.5);
    atg_instance_free(small);
    assert_ok(atg_instance_from_terrain(context, vertices, &l->instance));
    atg_points_free(vertices);
    if (l->has_line) {
        mpq_t altitude;
        mpq_init(altitude);
        mpq_set_si(altitude, l->altitude, 1);
        assert_ok(atg_instance_set_altitude(context, l->instance, altitude, altitude));
        mpq_clear(altitude);
    }
    if (l->has_line && turned && random_between(0, 1) == 0) {
        atg_instance *upright = l->instance;
        random_affine_map(l->map);
        l->instance = affine_image(upright, l->map);
        atg_instance_free(upright);
    }
}

/* On a vertex, an edge, a wall, the line, a tower or the line through two vertices; now and then
 * underground, past an end or above the line. */
static inline spot random_eye(const land *l) {
    size_t i = (size_t)random_between(0, (long)l->count - 2);
    spot u = l->at[i];
    spot v = l->at[i + 1];
    long quarters = random_between(0, 1) ? random_between(0, 4) : 4 * random_between(0, 1);
    spot p = {u.x + (v.x - u.x) * quarters / 4, u.y + (v.y - u.y) * quarters / 4, 1};
    spot far = l->at[random_between(0, (long)l->count - 1)];
    switch (random_between(0, 7)) {
    case 0:
        return (spot){p.x, l->altitude, 1};
    case 1:
        return (spot){p.x, p.y + random_between(-1, 8) * GRID / 2, 1};
    case 2:
        return (spot){p.x, random_between(p.y / GRID, l->altitude / GRID + 1) * GRID, 1};
    case 3:
        return (spot){u.x + (u.x - far.x) / 2, u.y + (u.y - far.y) / 2, 1};
    case 4:
        return (spot){2 * u.x - v.x, 2 * u.y - v.y, 1};
    default:
        return p;
    }
}

#endif
