#include "crosscheck/pose.h"

#include <math.h>

/* An end rises to the line itself, or gains a wall, or a slope that leans outwards. */
static atg_status close_end(builder *b, size_t end) {
    profile *p = &b->profile;
    double *last = p->at[end * (p->count - 1)];
    if (last[Y] == p->altitude[end] || p->count >= b->most || (p->count > 2 && one_in(b, 5))) {
        last[Y] = p->altitude[end];
        return ATG_OK;
    }
    double step = ceil((p->at[p->count - 1][X] - p->at[0][X]) / (double)p->count / 2);
    double run = p->altitude[0] != p->altitude[1] || one_in(b, 3) ? 0 : step * draw(b, 1, 3);
    b->pivot += end == 0;
    return profile_insert(b->context, p, end * p->count, last[X] + (end == 0 ? -run : run),
                          p->altitude[end]);
}

atg_status pose_mountain(builder *b) {
    TRY(close_end(b, 0));
    TRY(close_end(b, 1));
    b->profile.has_line = false;
    return ATG_OK;
}

static void reverse(builder *b, size_t first, size_t past) {
    double(*at)[2] = b->profile.at;
    if (first <= b->pivot && b->pivot < past) {
        b->pivot = first + past - 1 - b->pivot;
    }
    for (; first + 1 < past; first++, past--) {
        for (int axis = X; axis <= Y; axis++) {
            double kept = at[first][axis];
            at[first][axis] = at[past - 1][axis];
            at[past - 1][axis] = kept;
        }
    }
}

static int magnitude(const profile *p, int axis) {
    range r = profile_range(p, axis);
    return ilogb(fmax(fmax(-r.least, r.most), 1));
}

/* A quarter turn or a mirror image; or any small map, once the axes are alike in size, since it
 * would otherwise make a needle. Its products are exact. */
static void draw_map(builder *b, double map[2][2]) {
    enum { MOST_ENTRY = 4, MOST_MAGNITUDE = 46 };
    profile *p = &b->profile;
    int sizes[2] = {magnitude(p, X), magnitude(p, Y)};
    int larger = sizes[X] > sizes[Y] ? sizes[X] : sizes[Y];
    bool general = larger <= MOST_MAGNITUDE && one_in(b, 2);
    bool crossed = one_in(b, 2);
    do {
        for (int to = X; to <= Y; to++) {
            for (int from = X; from <= Y; from++) {
                double entry = ldexp(draw(b, -MOST_ENTRY, MOST_ENTRY), larger - sizes[from]);
                map[to][from] = general ? entry : (to != from) == crossed ? copysign(1, entry) : 0;
            }
        }
    } while (map[X][X] * map[Y][Y] == map[X][Y] * map[Y][X]);
}

static void turn_ring(builder *b) {
    profile *p = &b->profile;
    double map[2][2];
    draw_map(b, map);
    for (size_t i = 0; i < profile_values(p, X); i++) {
        double old[2] = {*profile_value(p, X, i), *profile_value(p, Y, i)};
        for (int axis = X; axis <= Y; axis++) {
            *profile_value(p, axis, i) = map[axis][X] * old[X] + map[axis][Y] * old[Y] + 0;
        }
    }
    if (map[b->pivot_axis][b->pivot_axis] == 0) {
        b->pivot_axis = !b->pivot_axis;
    }
    if (map[X][X] * map[Y][Y] < map[X][Y] * map[Y][X]) {
        reverse(b, 0, p->count);
    }
}

void pose_ring(builder *b) {
    profile *p = &b->profile;
    p->ring = true;
    if (!one_in(b, 5)) {
        turn_ring(b);
    }
    size_t first = one_in(b, 5) ? 0 : random_index(&b->random, p->count);
    reverse(b, 0, first);
    reverse(b, first, p->count);
    reverse(b, 0, p->count);
}
