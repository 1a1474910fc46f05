/* What one eye sees: a horizon scan to either side. See docs/visibility.md. */
#include "view/view.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "base/arithmetic.h"
#include "view/eye.h"
#include "view/ring.h"

/* The seen vertices of a stretch. On the side of the eye it may begin inside an edge, where the
 * shadow of a horizon ends. */
typedef struct {
    uint32_t end[2];     /* its first and last vertex */
    uint32_t horizon[2]; /* that casts the shadow beyond each, or NO_VERTEX */
} seen_stretch;

struct atg_view {
    atg_points eye, seen, seen_line, polygon;
    buffer stretches;
    bool has_polygon;
};

typedef struct {
    const atg_instance *instance;
    atg_view *view;
    double lift;
    frame frame;
    eye eye;
    size_t horizon[2]; /* the last on each side */
    point hit;
    triple given_eye, work[4]; /* in the user's coordinates */
    mpq_t place, x, y;
} viewer;

static size_t stretch_count(const atg_view *view) {
    return view->stretches.length / sizeof(seen_stretch);
}

static seen_stretch *stretch_at(const atg_view *view, size_t index) {
    return (seen_stretch *)(void *)view->stretches.bytes + index;
}

/* Goes on from the list's last stretch, which holds the eye's first horizon. A vertex is seen
 * exactly when it is on or above the ray through the last one seen. */
static atg_status scan(viewer *w, int direction) {
    frame *f = &w->frame;
    size_t side = side_of(direction);
    size_t horizon = eye_first_horizon(&w->eye, direction);
    seen_stretch *current = stretch_at(w->view, stretch_count(w->view) - 1);
    for (size_t v = horizon + (size_t)direction; w->eye.open[side] && v < f->count;
         v += (size_t)direction) {
        TRY(frame_poll(f, side ? v : w->eye.first - v));
        int above = above_horizon(f, &w->eye, direction, horizon, v);
        if (above < 0) {
            continue;
        }
        if (v != horizon + (size_t)direction) {
            current = buffer_extend(&w->view->stretches, sizeof(seen_stretch));
            if (current == NULL) {
                return no_memory(f->context);
            }
            *current = (seen_stretch){{(uint32_t)v, (uint32_t)v}, {NO_VERTEX, NO_VERTEX}};
            current->horizon[!side] = above > 0 ? (uint32_t)horizon : NO_VERTEX;
        }
        current->end[side] = (uint32_t)v;
        horizon = v;
    }
    w->horizon[side] = horizon;
    return ATG_OK;
}

static atg_status find_stretches(viewer *w) {
    seen_stretch under = {{(uint32_t)eye_first_horizon(&w->eye, LEFTWARD),
                           (uint32_t)eye_first_horizon(&w->eye, RIGHTWARD)},
                          {NO_VERTEX, NO_VERTEX}};
    if (!buffer_add(&w->view->stretches, &under, sizeof under)) {
        return no_memory(w->frame.context);
    }
    TRY(scan(w, LEFTWARD));
    for (size_t i = 0, j = stretch_count(w->view) - 1; i < j; i++, j--) {
        seen_stretch kept = *stretch_at(w->view, i);
        *stretch_at(w->view, i) = *stretch_at(w->view, j);
        *stretch_at(w->view, j) = kept;
    }
    return scan(w, RIGHTWARD);
}

static const triple *given_point(viewer *w, size_t slot, const atg_points *points, size_t index) {
    triple_of_series(&w->work[slot], &points->x, &points->y, index, w->frame.scratch);
    return &w->work[slot];
}

/* Appends the point where the ray over a horizon meets the line through vertex v and a point of a
 * list. Crossings survive affine maps, so this works in the user's coordinates. */
static atg_status add_crossing(viewer *w, size_t horizon, size_t v, const atg_points *list,
                               size_t index, atg_points *points) {
    const atg_points *vertices = instance_vertices(w->instance);
    triple *crossing = &w->work[0];
    triple_cross(&w->work[2], &w->given_eye, given_point(w, 0, vertices, horizon));
    triple_cross(&w->work[3], given_point(w, 0, vertices, v), given_point(w, 1, list, index));
    triple_cross(crossing, &w->work[2], &w->work[3]);
    frame_book(&w->frame, 2 * steps_to_keep(triple_words(crossing)));
    triple_make_point(crossing);
    if (!crossing->is_long) {
        const int64_t *at = crossing->small;
        return points_add_packed(w->frame.context, points, packed_fraction(at[0], at[2]),
                                 packed_fraction(at[1], at[2]));
    }
    TRY(frame_poll(&w->frame, v));
    triple_coordinate(crossing, 0, w->x);
    triple_coordinate(crossing, 1, w->y);
    return atg_points_add(w->frame.context, points, w->x, w->y);
}

static atg_status list_seen(viewer *w) {
    const atg_points *vertices = instance_vertices(w->instance);
    atg_points *seen = &w->view->seen;
    for (size_t i = 0; i < 2 * stretch_count(w->view); i++) {
        const seen_stretch *s = stretch_at(w->view, i / 2);
        size_t v = s->end[i % 2];
        TRY(frame_poll(&w->frame, i));
        TRY(s->horizon[i % 2] == NO_VERTEX
                ? points_add_copy(w->frame.context, seen, vertices, v)
                : add_crossing(w, s->horizon[i % 2], v, vertices, i % 2 ? v + 1 : v - 1, seen));
    }
    return ATG_OK;
}

/* Whether the last horizon on one side leaves the line's end in view. */
static bool sees_line_end(viewer *w, int direction) {
    size_t side = side_of(direction);
    const point *end = side ? &w->frame.end : &w->frame.start;
    return w->eye.open[side] &&
           direction * exact_turn_of_points(&w->frame, &w->eye.at, w->horizon[side], end) >= 0;
}

static atg_status add_line_end(viewer *w, int direction) {
    size_t side = side_of(direction);
    atg_context *context = w->frame.context;
    if (sees_line_end(w, direction)) {
        return points_add_copy(context, &w->view->seen_line, &w->instance->line, side);
    }
    if (w->eye.open[side]) {
        shoot_from_point(&w->frame, &w->hit, &w->eye.at, w->horizon[side]);
    }
    point_place(w->eye.open[side] ? &w->hit : &w->eye.at, w->place);
    return standard_add_line_point(context, &w->instance->form, w->place, &w->view->seen_line);
}

/* The last ray may end on the side that joins the terrain's end to the line's. */
static atg_status add_side_corner(viewer *w, int direction) {
    size_t side = side_of(direction);
    size_t end = side ? w->frame.count - 1 : 0;
    if (w->horizon[side] == end || !sees_line_end(w, direction)) {
        return ATG_OK;
    }
    return add_crossing(w, w->horizon[side], end, &w->instance->line, side, &w->view->polygon);
}

static atg_status add_stretch(viewer *w, size_t index) {
    atg_context *context = w->frame.context;
    atg_view *view = w->view;
    const seen_stretch *s = stretch_at(view, index);
    if (s->horizon[0] != NO_VERTEX) {
        TRY(points_add_copy(context, &view->polygon, &view->seen, 2 * index));
    }
    for (size_t v = s->end[0]; v <= s->end[1]; v++) {
        TRY(context_poll_at(context, v));
        TRY(points_add_copy(context, &view->polygon, instance_vertices(w->instance), v));
    }
    if (s->horizon[1] != NO_VERTEX) {
        TRY(points_add_copy(context, &view->polygon, &view->seen, 2 * index + 1));
    }
    return ATG_OK;
}

static atg_status list_polygon(viewer *w) {
    atg_context *context = w->frame.context;
    atg_view *view = w->view;
    TRY(add_side_corner(w, LEFTWARD));
    for (size_t i = 0; i < stretch_count(view); i++) {
        TRY(add_stretch(w, i));
    }
    TRY(add_side_corner(w, RIGHTWARD));
    TRY(points_add_copy(context, &view->polygon, &view->seen_line, 1));
    TRY(points_add_copy(context, &view->polygon, &view->seen_line, 0));
    TRY(ring_keep_corners(context, &w->frame.effort, &view->polygon));
    if (instance_is_mirrored(w->instance)) {
        series_reverse(&view->polygon.x);
        series_reverse(&view->polygon.y);
    }
    return ATG_OK;
}

static atg_status refuse_eye(const viewer *w, eye_standing standing) {
    atg_context *context = w->frame.context;
    const atg_points *vertices = instance_vertices(w->instance);
    point_label at = points_label(&w->view->eye, 0);
    if (w->instance->polygon) {
        return FAIL(context, ATG_ERROR_INPUT, "the eye %s is outside the polygon", at.text);
    }
    if (standing == EYE_PAST_END) {
        return FAIL(context, ATG_ERROR_INPUT,
                    "the eye %s is past an end of the terrain, which runs from %s to %s", at.text,
                    points_label(vertices, 0).text,
                    points_label(vertices, w->frame.count - 1).text);
    }
    if (w->eye.first < w->eye.past) {
        return FAIL(context, ATG_ERROR_INPUT, "the eye %s is underground, below vertex %zu %s",
                    at.text, (size_t)w->eye.first + 1, points_label(vertices, w->eye.first).text);
    }
    return FAIL(context, ATG_ERROR_INPUT, "the eye %s is underground, below the edge from %s to %s",
                at.text, points_label(vertices, w->eye.first - 1).text,
                points_label(vertices, w->eye.first).text);
}

/* Given the eye's place and height in `x` and `y`. */
static void lift_eye(viewer *w) {
    bool open[2] = {w->eye.open[0], w->eye.open[1]};
    mpq_set_d(w->place, w->lift);
    mpq_add(w->y, w->y, w->place);
    if (eye_place(&w->eye, &w->frame, w->x, w->y) == EYE_UNDERGROUND) {
        memcpy(w->eye.open, open, sizeof open);
    }
    mpq_srcptr up[2] = {w->instance->up[0], w->instance->up[1]};
    if (instance_has_line(w->instance)) {
        mpq_mul(w->x, w->instance->form.height.a, up[0]);
        mpq_mul(w->y, w->instance->form.height.b, up[1]);
        mpq_add(w->x, w->x, w->y);
        mpq_div(w->place, w->place, w->x);
    }
    mpq_t step;
    mpq_init(step);
    atg_points_get(&w->view->eye, 0, w->x, w->y);
    for (size_t axis = 0; axis < 2; axis++) {
        mpq_ptr value = axis == 0 ? w->x : w->y;
        mpq_mul(step, w->place, up[axis]);
        mpq_add(value, value, step);
    }
    mpq_clear(step);
    triple_of_rationals(&w->given_eye, w->x, w->y);
}

static atg_status look(viewer *w) {
    atg_view *view = w->view;
    atg_points_get(&view->eye, 0, w->x, w->y);
    effort_count_number(&w->frame.effort, w->x, "the x of the eye");
    effort_count_number(&w->frame.effort, w->y, "the y of the eye");
    eye_map(w->instance, &view->eye, 0, w->x, w->y);
    eye_standing standing = eye_place(&w->eye, &w->frame, w->x, w->y);
    if (standing != EYE_BELOW_LINE && (standing != EYE_ABOVE_LINE || w->instance->polygon)) {
        return refuse_eye(w, standing);
    }
    triple_set(&w->given_eye, given_point(w, 0, &view->eye, 0));
    if (w->lift != 0) {
        lift_eye(w);
    }
    frame_begin(&w->frame, "finding what the eye sees");
    TRY(frame_end(&w->frame, find_stretches(w)));
    TRY(list_seen(w));
    if (!instance_has_line(w->instance)) {
        return ATG_OK;
    }
    TRY(add_line_end(w, LEFTWARD));
    TRY(add_line_end(w, RIGHTWARD));
    view->has_polygon = standing == EYE_BELOW_LINE;
    return view->has_polygon ? list_polygon(w) : ATG_OK;
}

static atg_status fill_view(atg_context *context, const atg_instance *instance, double lift,
                            atg_view *view) {
    viewer w = {.instance = instance, .view = view, .lift = lift};
    const size_t slots = sizeof w.work / sizeof w.work[0];
    point_init(&w.eye.at);
    point_init(&w.hit);
    triple_init(&w.given_eye);
    for (size_t i = 0; i < slots; i++) {
        triple_init(&w.work[i]);
    }
    mpq_inits(w.place, w.x, w.y, NULL);
    atg_status status = frame_for_eyes(&w.frame, context, instance);
    if (status == ATG_OK) {
        status = look(&w);
    }
    frame_clear(&w.frame);
    mpq_clears(w.place, w.x, w.y, NULL);
    for (size_t i = 0; i < slots; i++) {
        triple_clear(&w.work[i]);
    }
    triple_clear(&w.given_eye);
    point_clear(&w.hit);
    point_clear(&w.eye.at);
    return status;
}

atg_status view_lifted(atg_context *context, const atg_instance *instance, mpq_srcptr x,
                       mpq_srcptr y, double lift, atg_view **view) {
    *view = calloc(1, sizeof(atg_view));
    if (*view == NULL) {
        return no_memory(context);
    }
    atg_status status = atg_points_add(context, &(*view)->eye, x, y);
    if (status == ATG_OK) {
        status = fill_view(context, instance, lift, *view);
    }
    if (status != ATG_OK) {
        atg_view_free(*view);
        *view = NULL;
    }
    return status;
}

atg_status atg_view_from(atg_context *context, const atg_instance *instance, mpq_srcptr x,
                         mpq_srcptr y, atg_view **view) {
    DEFAULT_FLOATS;
    return view_lifted(context, instance, x, y, 0, view);
}

void atg_view_free(atg_view *view) {
    if (view != NULL) {
        points_clear(&view->eye);
        points_clear(&view->seen);
        points_clear(&view->seen_line);
        points_clear(&view->polygon);
        buffer_clear(&view->stretches);
        free(view);
    }
}

const atg_points *atg_view_eye(const atg_view *view) {
    return &view->eye;
}

const atg_points *atg_view_seen(const atg_view *view) {
    return &view->seen;
}

void atg_view_seen_vertices(const atg_view *view, size_t stretch, size_t *first, size_t *last) {
    assert(stretch < stretch_count(view));
    *first = stretch_at(view, stretch)->end[0];
    *last = stretch_at(view, stretch)->end[1];
}

const atg_points *atg_view_seen_line(const atg_view *view) {
    return points_count(&view->seen_line) > 0 ? &view->seen_line : NULL;
}

const atg_points *atg_view_polygon(const atg_view *view) {
    return view->has_polygon ? &view->polygon : NULL;
}
