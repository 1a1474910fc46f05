#include "picture/segment.h"

void segment_init(segment *s) {
    mpq_inits(s->x[0], s->x[1], s->y[0], s->y[1], s->part[0], s->part[1], NULL);
}

void segment_clear(segment *s) {
    mpq_clears(s->x[0], s->x[1], s->y[0], s->y[1], s->part[0], s->part[1], NULL);
}

bool segment_take(segment *s, const plot *p, const atg_points *points, size_t index) {
    segment_set(s, 0, points, index);
    segment_set(s, 1, points, index + 1);
    return segment_clip(s, p);
}

static void cut(segment *s, const atg_picture *zoom, const int sides[2]) {
    mpq_t run;
    mpq_t rise;
    mpq_inits(run, rise, NULL);
    mpq_sub(run, s->x[1], s->x[0]);
    mpq_sub(rise, s->y[1], s->y[0]);
    for (size_t end = 2; end-- > 0;) { /* end 0 goes last, since both are measured from it */
        mpq_srcptr x = sides[end] < 0 ? zoom->from : sides[end] > 0 ? zoom->to : s->x[end];
        mpq_sub(s->part[end], x, s->x[0]);
        mpq_div(s->part[end], s->part[end], run);
        mpq_set(s->x[end], x);
        mpq_ptr climb = end == 1 ? s->y[1] : rise;
        mpq_mul(climb, rise, s->part[end]);
        mpq_add(s->y[end], s->y[0], climb);
    }
    mpq_clears(run, rise, NULL);
}

bool segment_clip(segment *s, const plot *p) {
    s->whole = true;
    if (!plot_zoomed(p)) {
        return true;
    }
    const int sides[2] = {picture_side(p->picture, s->x[0]), picture_side(p->picture, s->x[1])};
    if (sides[0] == sides[1]) {
        return sides[0] == 0;
    }
    s->whole = false;
    cut(s, p->picture, sides);
    return !mpq_equal(s->part[0], s->part[1]);
}

bool segment_on_page(segment *scratch, plot *p, const atg_points *points, size_t from, size_t to,
                     spot ends[2]) {
    int side = plot_side(p, points, from);
    if (side == plot_side(p, points, to)) {
        return side == 0 && plot_point(p, points, from, &ends[0]) &&
               plot_point(p, points, to, &ends[1]);
    }
    segment_set(scratch, 0, points, from);
    segment_set(scratch, 1, points, to);
    if (!segment_clip(scratch, p)) {
        return false;
    }
    ends[0] = segment_spot(scratch, p, 0);
    ends[1] = segment_spot(scratch, p, 1);
    return true;
}
