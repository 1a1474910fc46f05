#include "io/order.h"

#include <stdlib.h>

#include "exact/print.h"
#include "io/disorder.h"
#include "io/track.h"

bool is_closed(const draft *d) {
    size_t count = points_count(&d->points);
    return count > 3 && points_same(&d->points, 0, &d->points, count - 1);
}

atg_status refuse_hole(const reader *r, span x, span y) {
    return READ_FAIL(r,
                     "the polygon has a hole or a second part, which starts at (%s, %s); a "
                     "monotone mountain is one ring",
                     span_excerpt(x).text, span_excerpt(y).text);
}

/* The sign of the step to point i. */
static int step(const series *c, size_t i) {
    return series_compare(c, i, c, i - 1);
}

/* What one pass over the points shows. Index 0 stands for "nowhere". */
typedef struct {
    size_t rises, falls; /* steps in x */
    size_t first_rise, first_fall;
    size_t first_wall;
    size_t first_turn; /* of a vertical run */
} course;

static void note_first(size_t *first, size_t index) {
    *first = *first == 0 ? index : *first;
}

static course follow(const atg_points *points) {
    course c = {0};
    int wall = 0;
    for (size_t i = 1, count = points_count(points); i < count; i++) {
        int along = step(&points->x, i);
        int up = along != 0 ? 0 : step(&points->y, i);
        if (along != 0) {
            ++*(along > 0 ? &c.rises : &c.falls);
            note_first(along > 0 ? &c.first_rise : &c.first_fall, i);
            wall = 0;
        } else if (up != 0) {
            note_first(&c.first_wall, i);
            if (up == -wall) {
                note_first(&c.first_turn, i);
            }
            wall = up;
        }
    }
    return c;
}

static void merge(const series *x, const uint32_t *from, uint32_t *to, size_t middle, size_t end) {
    for (size_t i = 0, j = middle, k = 0; k < end; k++) {
        bool left = j == end || (i < middle && series_compare(x, from[i], x, from[j]) <= 0);
        to[k] = from[left ? i++ : j++];
    }
}

/* `room` holds twice the indices. Sets `sorted` to the half that has them in order of x. */
static atg_status sort_indices(atg_context *context, const series *x, uint32_t *room,
                               uint32_t **sorted) {
    size_t count = series_count(x);
    uint32_t *order = room;
    uint32_t *spare = room + count;
    for (size_t i = 0; i < count; i++) {
        order[i] = (uint32_t)i;
    }
    for (size_t run = 1; run < count; run *= 2) {
        for (size_t start = 0; start < count; start += 2 * run) {
            size_t left = count - start;
            merge(x, order + start, spare + start, left < run ? left : run,
                  left < 2 * run ? left : 2 * run);
        }
        uint32_t *merged = spare;
        spare = order;
        order = merged;
        TRY(context_poll(context));
    }
    *sorted = order;
    return ATG_OK;
}

/* Moves point order[i] to index i, cycle by cycle. */
static void permute(draft *d, uint32_t *order) {
    for (size_t start = 0, count = points_count(&d->points); start < count; start++) {
        packed x = series_items(&d->points.x)[start];
        packed y = series_items(&d->points.y)[start];
        uint32_t line = draft_lines(d)[start];
        size_t hole = start;
        while (order[hole] != start) {
            size_t next = order[hole];
            draft_move(d, hole, next);
            order[hole] = (uint32_t)hole;
            hole = next;
        }
        order[hole] = (uint32_t)hole;
        series_items(&d->points.x)[hole] = x;
        series_items(&d->points.y)[hole] = y;
        draft_lines(d)[hole] = line;
    }
}

static atg_status refuse_unsorted(const reader *r, const course *c) {
    const draft *d = &r->draft;
    bool rising = c->rises >= c->falls;
    size_t at = rising ? c->first_fall : c->first_rise;
    const char *hint = is_closed(d)      ? "the points close a ring, which --polygon reads"
                       : r->doubted_axes ? "see the warning about what x and y are"
                       : r->track ? "a track that turns back is no vertical section, but if only "
                                    "its points are out of order, --sort sorts them"
                                  : "if these are the points of one profile, and x is measured "
                                    "from its start, --sort sorts them; --polygon reads a ring";
    return DRAFT_FAIL(r->context, d, at, "x is out of order: it %s from %s to %s; %s",
                      rising ? "falls" : "rises", series_brief(&d->points.x, at - 1).text,
                      series_brief(&d->points.x, at).text, hint);
}

/* Refuses the draft; or, if a flag has asked to go on, warns. */
static atg_status report(reader *r, const diagnosis *found, const char *flag) {
    if (flag == NULL) {
        return DRAFT_FAIL(r->context, &r->draft, found->point, "%s", found->text);
    }
    reader_doubt_axes(r, draft_lines(&r->draft)[found->point], "%s%s", flag, found->text);
    return ATG_OK;
}

static atg_status sort_if_asked(reader *r, const course *c, uint32_t *order) {
    bool asked = option_is(r->context, OPTION_SORT, "yes");
    diagnosis found;
    if (!is_closed(&r->draft) && !r->doubted_axes && explain_unsorted(r, order, &found)) {
        TRY(report(r, &found, asked ? "--sort may make a wrong terrain: " : NULL));
    }
    if (!asked) {
        return refuse_unsorted(r, c);
    }
    permute(&r->draft, order);
    return ATG_OK;
}

static atg_status sort_by_x(reader *r, const course *c) {
    atg_context *context = r->context;
    draft *d = &r->draft;
    size_t count = points_count(&d->points);
    uint32_t *room = calloc(2 * count, sizeof *room);
    if (room == NULL) {
        return no_memory(context);
    }
    uint32_t *order = NULL;
    atg_status status = sort_indices(context, &d->points.x, room, &order);
    if (status == ATG_OK) {
        status = sort_if_asked(r, c, order);
    }
    free(room);
    TRY(status);
    buffer_add_text(&d->source, ", sorted");
    /* Nothing says in which order the terrain visits two heights at one x. */
    size_t wall = follow(&d->points).first_wall;
    if (wall != 0 && !option_is(context, OPTION_KEEP_HIGHEST, "yes")) {
        return DRAFT_FAIL(
            context, d, wall, "%s and %s, on line %u, have one x, so sorting cannot order them%s",
            points_label(&d->points, wall).text, points_label(&d->points, wall - 1).text,
            draft_lines(d)[wall - 1], r->doubted_axes ? "" : "; --keep-highest keeps the higher");
    }
    return ATG_OK;
}

static void keep_highest(draft *d) {
    const atg_points *p = &d->points;
    size_t count = points_count(p);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (kept == 0 || series_compare(&p->x, i, &p->x, kept - 1) != 0) {
            draft_move(d, kept++, i);
        } else if (series_compare(&p->y, i, &p->y, kept - 1) > 0) {
            draft_move(d, kept - 1, i);
        }
    }
    draft_shorten(d, kept);
    if (kept < count) {
        buffer_format(&d->source, ", %zu dropped for a higher point", count - kept);
    }
}

static atg_status judge_walls(reader *r, const course *c, bool highest) {
    const draft *d = &r->draft;
    bool refused = c->first_turn != 0 && !highest;
    diagnosis found;
    if (!r->doubted_axes && explain_walls(r, &found) && !(highest && found.layers)) {
        TRY(report(r, &found, refused ? NULL : ""));
    }
    if (refused) {
        return DRAFT_FAIL(
            r->context, d, c->first_turn, "a vertical run turns back, from %s to %s%s",
            points_label(&d->points, c->first_turn - 1).text,
            points_label(&d->points, c->first_turn).text,
            r->doubted_axes ? "" : "; --keep-highest keeps only the highest point at each x");
    }
    return ATG_OK;
}

static atg_status put_in_order(reader *r) {
    draft *d = &r->draft;
    bool highest = option_is(r->context, OPTION_KEEP_HIGHEST, "yes");
    course c = follow(&d->points);
    if (c.rises > 0 && c.falls > 0) {
        TRY(sort_by_x(r, &c));
    } else if (c.first_wall != 0) {
        TRY(judge_walls(r, &c, highest));
    }
    if (c.rises == 0 && c.falls > 0) {
        draft_reverse(d);
        buffer_add_text(&d->source, ", reversed");
    }
    if (highest) {
        keep_highest(d);
    }
    return ATG_OK;
}

static atg_status negate_depths(reader *r) {
    series *depths = &r->draft.points.y;
    series heights = {0};
    for (size_t i = 0; i < series_count(depths); i++) {
        if (!series_push_copy(&heights, depths, i, true)) {
            series_clear(&heights);
            return no_memory(r->context);
        }
    }
    series_clear(depths);
    *depths = heights;
    buffer_add_text(&r->draft.source, ", depths negated");
    return ATG_OK;
}

atg_status finish_instance(reader *r, bool ring, atg_instance **instance) {
    atg_context *context = r->context;
    reader_drop_text(r);
    r->line = 0;
    ring = ring || option_is(context, OPTION_POLYGON, "yes");
    nodata_describe(&r->nodata, &r->draft.source);
    if (r->track && ring) {
        return READ_FAIL(r, "--polygon does not apply to a track with heights");
    }
    if (r->track) {
        TRY(project_track(r));
    }
    if (option_is(context, OPTION_DEPTH, "yes")) {
        TRY(negate_depths(r));
    }
    if (!ring) {
        TRY(put_in_order(r));
        return instance_of_terrain(context, &r->draft, instance);
    }
    bool sort = option_is(context, OPTION_SORT, "yes");
    if (sort || option_is(context, OPTION_KEEP_HIGHEST, "yes")) {
        return READ_FAIL(r, "--%s does not apply to a polygon", sort ? "sort" : "keep-highest");
    }
    buffer_add_text(&r->draft.source, ", as a polygon");
    return instance_of_ring(context, &r->draft, instance);
}
