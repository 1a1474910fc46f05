/* The families that only campaigns have. Unlike those of atg_generate, they may change from one
 * release to the next. No expression holds two draws, whose order C leaves open. */
#include "crosscheck/families.h"

#include <math.h>

typedef struct {
    builder *b;
    size_t wanted;
    double x, y; /* of the last vertex */
    atg_status status;
} pen;

static bool wants_more(const pen *p) {
    return p->status == ATG_OK && p->b->profile.count < p->wanted;
}

/* Adds a vertex `run` to the right of the last, unless there are enough. */
static void step_to(pen *p, double run, double y) {
    profile *made = &p->b->profile;
    p->x += made->count > 0 ? run : 0;
    p->y = y;
    if (wants_more(p)) {
        p->status = profile_insert(p->b->context, made, made->count, p->x, y);
    }
}

/* The same, with a random run of at most `longest`. */
static void wander_to(pen *p, int64_t longest, double y) {
    step_to(p, draw(p->b, 1, longest), y);
}

static atg_status finish_at(const pen *p, double altitude) {
    p->b->profile.altitude[0] = p->b->profile.altitude[1] = altitude;
    return p->status;
}

static atg_status finish_above(const pen *p, double clearance) {
    return finish_at(p, profile_top(&p->b->profile) + clearance);
}

/* Independent heights in short numbers, which leave the most room for ties. */
atg_status shape_rough(builder *b, size_t vertices) {
    pen p = {.b = b, .wanted = vertices};
    int64_t heights = (int64_t)4 << random_index(&b->random, 4);
    int64_t longest = random_in(&b->random, 1, 8);
    while (wants_more(&p)) {
        wander_to(&p, longest, draw(b, 0, heights));
    }
    return finish_above(&p, draw(b, 1, heights / 2));
}

/* Level and collinear runs. Some terrains only rise, only fall, or do neither. */
atg_status shape_ramps(builder *b, size_t vertices) {
    pen p = {.b = b, .wanted = vertices};
    bool level = one_in(b, 4);
    int64_t least = level || one_in(b, 5) ? 0 : -4;
    int64_t most = level || one_in(b, 5) ? 0 : 4;
    uint64_t persistence = one_in(b, 4) ? 1 + vertices / 6 : 2;
    double slope = draw(b, least, most);
    while (wants_more(&p)) {
        double run = draw(b, 1, 3);
        step_to(&p, run, p.y + slope * run);
        if (one_in(b, persistence)) {
            slope = one_in(b, 4) ? 0 : draw(b, least, most);
        }
    }
    return finish_above(&p, draw(b, 1, 3));
}

/* A pit at every third vertex, each with a guard of its own: no terrain needs more. */
atg_status shape_comb(builder *b, size_t vertices) {
    pen p = {.b = b, .wanted = vertices};
    for (uint64_t i = random_index(&b->random, 3); wants_more(&p); i++) {
        double y = i % 3 == 1 ? draw(b, 0, 12) : draw(b, 30, 32);
        step_to(&p, i % 3 == 0 ? draw(b, 3, 6) : draw(b, 1, 3), y);
    }
    return finish_at(&p, 33);
}

/* A dome or a bowl, whose slope changes at every vertex. It ends about as high as it began. */
static void put_arc(pen *p, int64_t edges, double bend) {
    for (int64_t i = 0; i < edges; i++) {
        step_to(p, 1, p->y + bend * (double)(2 * i + 1 - edges));
    }
}

/* Long hulls and long sight lines, with crags between them whose shadows reach far. */
atg_status shape_arcs(builder *b, size_t vertices) {
    pen p = {.b = b, .wanted = vertices};
    int64_t longest = (int64_t)vertices / (one_in(b, 2) ? 1 : 3) + 1;
    int64_t depth = longest * longest / 4 + 2;
    step_to(&p, 0, 0);
    while (wants_more(&p)) {
        for (uint64_t crags = random_index(&b->random, 5); crags > 0; crags--) {
            wander_to(&p, longest / 4 + 1, draw(b, -depth, depth / 2));
        }
        int64_t edges = random_in(&b->random, longest / 2 + 1, longest);
        put_arc(&p, edges, one_in(b, 2) ? 1 : -1);
    }
    return finish_above(&p, draw(b, 1, depth / 8 + 1));
}

/* A dome, or else rises in any order, which add up to about edges^2 / 2. */
static void put_ascent(pen *p, int64_t edges, double top) {
    bool dome = !one_in(p->b, 4);
    for (int64_t left = edges; left > 0; left--) {
        double rise = dome ? (double)left : draw(p->b, 0, edges);
        step_to(p, 1, left > 1 ? fmin(p->y + rise, top) : top);
    }
}

/* A steep edge pins a guard, and a ledge hides the foot of a cliff from it. Then come a valley, a
 * hill and a plain. If the shadow is short, the far top of the hill sets the next deadline. If it
 * is long, the ledge stays the horizon for most of the way. The line is at height 0. */
static void put_vista(pen *p, int64_t vertices) {
    enum { FIXED = 6, LEAST_WIDTH = 24 };
    builder *b = p->b;
    int64_t edges = vertices > FIXED + 2 ? vertices - FIXED : 2;
    bool far = one_in(b, 3);
    int64_t down = far || one_in(b, 5) ? random_in(&b->random, edges / 2, edges - 1) : 1;
    int64_t up = edges - down;
    int64_t height = up * (up + 1) / 2 + 1;
    int64_t drop = random_in(&b->random, height / 4 + 1, height);
    double top = -draw(b, 2, drop + 1);
    double foot = top - (double)drop;
    double bottom = top - (double)height;
    double run = ceil(draw(b, LEAST_WIDTH, LEAST_WIDTH + edges) / (double)down);
    double width = run * (double)down + (double)up;
    double ledge = far ? top : floor(foot / 2);
    step_to(p, 1, 2 * ledge);
    step_to(p, 1, ledge);
    step_to(p, far ? width : 2, ledge);
    step_to(p, 1, far ? foot : foot - 2);
    for (int64_t i = 1; i <= down; i++) {
        step_to(p, run, foot - 2 + floor((bottom - foot) * (double)i / (double)down));
    }
    put_ascent(p, up, top);
    step_to(p, 3 * width, top);
    step_to(p, width, top);
}

/* One scene, or a few in a row, under a line at height 0. */
static atg_status put_scenes(builder *b, size_t vertices, void (*put)(pen *p, int64_t vertices)) {
    enum { FEWEST = 9 };
    pen p = {.b = b, .wanted = vertices};
    while (wants_more(&p)) {
        int64_t left = (int64_t)(vertices - b->profile.count);
        bool last = left < 2 * (int64_t)FEWEST || !one_in(b, 4);
        put(&p, last ? left : random_in(&b->random, FEWEST, left - FEWEST));
    }
    return finish_at(&p, 0);
}

atg_status shape_vista(builder *b, size_t vertices) {
    return put_scenes(b, vertices, put_vista);
}

/* A guard is pinned as in a vista, and the ledge's shadow ends on a slope of 1 up to a knoll. Far
 * behind that, in full view, a steep dome climbs to a peak, which alone is above the slope's line.
 * So the peak sets the next deadline, and the knoll takes the whole dome off the hull at once. */
static void put_knoll(pen *p, int64_t vertices) {
    enum { FIXED = 7 };
    builder *b = p->b;
    bool split = vertices > FIXED + 2 && !one_in(b, 4); /* the shadow ends an edge sooner */
    int64_t edges = vertices > FIXED + 2 ? vertices - FIXED - split : 2;
    int64_t excess = random_in(&b->random, 1, edges); /* of the peak over that line */
    int64_t last_rise = 1 + excess + random_in(&b->random, 1, 3);
    int64_t height = edges * last_rise + edges * (edges - 1) / 2;
    int64_t valley = height + random_in(&b->random, 0, height);
    int64_t slope = random_in(&b->random, 4, 4 + valley);
    int64_t more = split ? random_in(&b->random, 1, slope) : 0;
    int64_t climb = slope + more + valley + edges + excess;
    int64_t clearance = random_in(&b->random, climb / 8 + 1, climb);
    int64_t depth = climb + clearance;
    double ledge = -draw(b, depth / (slope + 2) + 1, depth / 2 - 1);
    step_to(p, 1, 2 * ledge);
    step_to(p, 1, ledge);
    step_to(p, 2, ledge);
    step_to(p, 1, (double)-depth);
    step_to(p, (double)slope, (double)(slope - depth));
    if (split) {
        step_to(p, (double)more, p->y + (double)more);
    }
    step_to(p, (double)valley, (double)(-clearance - height));
    for (int64_t left = edges - 1; left >= 0; left--) {
        step_to(p, 1, p->y + (double)(last_rise + left));
    }
    step_to(p, draw(b, 2 * clearance, 3 * clearance), p->y);
}

atg_status shape_knoll(builder *b, size_t vertices) {
    return put_scenes(b, vertices, put_knoll);
}

/* Between each two high peaks, a hill whose sides both aim at one point of the line, at height 0.
 * So no window has any width. */
atg_status shape_pinned(builder *b, size_t vertices) {
    pen p = {.b = b, .wanted = vertices};
    while (wants_more(&p)) {
        for (int side = -1; side <= 1; side += 2) {
            double run = draw(b, 1, 3);
            double fall = draw(b, 2, 5);
            double near = draw(b, 1, 3);
            double far = near + draw(b, 1, 3);
            if (side < 0) {
                wander_to(&p, 2, -far * fall);
                step_to(&p, (far - near) * run, -near * fall);
                p.x += near * run;
            } else {
                step_to(&p, near * run, -near * fall);
                step_to(&p, (far - near) * run, -far * fall);
            }
        }
        wander_to(&p, 2, -1);
    }
    return finish_at(&p, 0);
}

/* Most edges are long, and a few are up to 2^40 times narrower, or flatter, or both. */
atg_status shape_uneven(builder *b, size_t vertices) {
    pen p = {.b = b, .wanted = vertices};
    int64_t most = vertices > 1000 ? 20 : vertices > 100 ? 30 : 40;
    double unit = ldexp(1, (int)draw(b, one_in(b, 2) ? 4 : most - 8, most));
    while (wants_more(&p)) {
        bool both = one_in(b, 5);
        double run = draw(b, 1, 6);
        double y = draw(b, 0, 12) * unit;
        if (both || one_in(b, 6)) {
            y = p.y + draw(b, -6, 6);
        }
        step_to(&p, both || one_in(b, 6) ? run : run * unit, y);
    }
    return finish_above(&p, draw(b, 1, 4) * unit);
}

/* Steps that are all but equal, as in a raster that has been reprojected. */
atg_status shape_jitter(builder *b, size_t vertices) {
    pen p = {.b = b, .wanted = vertices};
    double step = ldexp(1, (int)draw(b, 8, 24));
    while (wants_more(&p)) {
        double run = step + draw(b, -2, 2);
        step_to(&p, run, draw(b, 0, 16));
    }
    return finish_above(&p, draw(b, 1, 4));
}
