#include "view/coverage.h"

#include <assert.h>
#include <stdlib.h>

#include "base/random.h"

atg_status coverage_init(coverage *c, frame *f, const eye_list *eyes) {
    *c = (coverage){.frame = f,
                    .eyes = eyes,
                    .cuts = malloc(2 * f->count * sizeof(cut)),
                    .steepest = malloc(2 * f->count * sizeof(uint32_t))};
    point_init(&c->end);
    if (c->cuts == NULL || c->steepest == NULL) {
        return no_memory(f->context);
    }
    for (size_t slot = 0; slot < 2 * f->count; slot++) {
        c->cuts[slot] = (cut){NO_EYE, NO_VERTEX};
        c->steepest[slot] = NO_EYE;
    }
    return skyline_init(&c->skyline, f);
}

void coverage_clear(coverage *c) {
    skyline_clear(&c->skyline);
    point_clear(&c->end);
    free(c->cuts);
    free(c->steepest);
}

uint32_t *coverage_order(const eye_list *eyes) {
    uint32_t *order = calloc(eye_count(eyes) + 1, sizeof(uint32_t));
    random_source source = {0};
    for (size_t i = 0; order != NULL && i < eye_count(eyes); i++) {
        size_t other = random_index(&source, i + 1);
        order[i] = order[other];
        order[other] = (uint32_t)i;
    }
    return order;
}

/* The eyes of an even slot are before its edge or vertex, and so look to the right. */
static int direction_of(size_t slot) {
    return slot % 2 == 0 ? RIGHTWARD : LEFTWARD;
}

static size_t slot_of(size_t item, int direction) {
    return 2 * item + (direction == LEFTWARD);
}

bool cut_reaches(coverage *c, size_t slot, cut piece, cut other) {
    assert(!cut_is_whole(piece) && !cut_is_whole(other));
    if (piece.eye == NO_EYE || other.eye == NO_EYE) {
        return false;
    }
    frame *f = c->frame;
    const eye *e = eye_at(c->eyes, piece.eye);
    const eye *rival = eye_at(c->eyes, other.eye);
    if (piece.horizon == other.horizon) {
        return above_sight(f, e, direction_of(slot), piece.horizon, rival) <= 0;
    }
    shadow_on_edge(f, &c->end, &rival->at, other.horizon, slot / 2);
    f->asked++;
    int sign = filter_turn(&e->filter, e->at.near, f->near[piece.horizon], c->end.near);
    sign = sign != 0 ? sign : exact_turn_of_points(f, &e->at, piece.horizon, &c->end);
    return direction_of(slot) * sign >= 0;
}

static atg_status offer_cut(coverage *c, size_t slot, cut piece) {
    if (cut_is_whole(c->cuts[slot - slot % 2]) ||
        (!cut_is_whole(piece) && cut_reaches(c, slot, c->cuts[slot], piece))) {
        return ATG_OK;
    }
    replaced_cut record = {(uint32_t)slot, c->cuts[slot]};
    c->cuts[slot] = piece;
    return c->history == NULL || buffer_add(c->history, &record, sizeof record)
               ? ATG_OK
               : no_memory(c->frame->context);
}

atg_status coverage_add_edge(coverage *c, size_t edge, uint32_t index) {
    return offer_cut(c, 2 * edge, (cut){index, NO_VERTEX});
}

typedef struct {
    const eye *eye;
    int direction;
    size_t horizon;   /* the last vertex seen */
    const eye *tower; /* NULL, or another eye that stands in for the horizon */
} scanner;

static int above_ray(frame *f, const scanner *s, size_t v) {
    return s->tower != NULL ? -above_sight(f, s->eye, s->direction, v, s->tower)
                            : above_horizon(f, s->eye, s->direction, s->horizon, v);
}

/* The first vertex past the horizon that is on or above the ray, and which of the two. */
static atg_status next_seen(coverage *c, const scanner *s, size_t *seen, int *above) {
    enum { BLOCK = 1 << SKYLINE_LEAST_BITS, MOST_DOUBTS = 4 };
    frame *f = c->frame;
    rough_ray ray = {s->tower != NULL ? *wider_filter(s->eye, s->tower) : s->eye->filter,
                     s->eye->at.near, s->tower != NULL ? s->tower->at.near : f->near[s->horizon],
                     s->direction};
    size_t v = s->horizon + (size_t)s->direction;
    for (size_t doubts = 0; v < f->count;) {
        TRY(frame_poll(f, c->steps++));
        int sure = rough_ray_side(&ray, f->near[v]);
        f->asked += sure != 0;
        *above = sure != 0 ? sure : above_ray(f, s, v);
        if (*above >= 0) {
            break;
        }
        if (sure == 0 && ++doubts == MOST_DOUBTS) {
            point_of_vertex(f, &c->end, s->horizon);
            rough_ray_lengthen(&ray, f, &s->eye->at, s->tower != NULL ? &s->tower->at : &c->end);
        }
        v += (size_t)s->direction;
        if (v % BLOCK == (s->direction == RIGHTWARD ? 0 : BLOCK - 1)) {
            v = skyline_skip(&c->skyline, f, &ray, v);
        }
    }
    *seen = v;
    return ATG_OK;
}

/* Meets the steepest of the earlier eyes that see the horizon. If that one is steeper and farther,
 * it sees all that is still to be seen, and the scan is over (the order lemma). If it is steeper
 * and nearer, it sees all that is seen under the ray through it (the tower lemma). */
static bool meet_rival(coverage *c, scanner *s, uint32_t index) {
    uint32_t *steepest = &c->steepest[slot_of(s->horizon, s->direction)];
    s->tower = NULL;
    if (*steepest != NO_EYE) {
        const eye *rival = eye_at(c->eyes, *steepest);
        int above = above_sight(c->frame, s->eye, s->direction, s->horizon, rival);
        if (above >= 0 && s->direction * compare_points(c->frame, &rival->at, &s->eye->at) <= 0) {
            return false;
        }
        s->tower = above > 0 ? rival : NULL;
    }
    if (s->tower == NULL) {
        *steepest = index;
    }
    return true;
}

static atg_status scan(coverage *c, uint32_t index, int direction) {
    const eye *e = eye_at(c->eyes, index);
    scanner s = {e, direction, eye_first_horizon(e, direction), NULL};
    size_t side = side_of(direction); /* vertex v is reached by edge v - side */
    TRY(coverage_add_edge(c, s.horizon - side, index));
    while (meet_rival(c, &s, index)) {
        size_t v;
        int above = 0;
        TRY(next_seen(c, &s, &v, &above));
        if (v >= c->frame->count) {
            break;
        }
        if (s.tower == NULL && v == s.horizon + (size_t)direction) {
            TRY(coverage_add_edge(c, v - side, index));
        } else if (s.tower == NULL && above > 0) {
            TRY(offer_cut(c, slot_of(v - side, direction), (cut){index, (uint32_t)s.horizon}));
        }
        s.horizon = v;
    }
    return ATG_OK;
}

atg_status coverage_add(coverage *c, uint32_t index) {
    const eye *e = eye_at(c->eyes, index);
    for (size_t v = e->first + 1; v < e->past; v++) {
        TRY(frame_poll(c->frame, c->steps++));
        TRY(coverage_add_edge(c, v - 1, index));
    }
    TRY(frame_poll(c->frame, c->steps++));
    TRY(e->open[0] ? scan(c, index, LEFTWARD) : ATG_OK);
    return e->open[1] ? scan(c, index, RIGHTWARD) : ATG_OK;
}

bool coverage_is_complete(coverage *c) {
    for (size_t slot = 0; slot < 2 * (c->frame->count - 1); slot += 2) {
        if (!cut_is_whole(c->cuts[slot]) &&
            !cut_reaches(c, slot, c->cuts[slot], c->cuts[slot + 1])) {
            return false;
        }
    }
    return true;
}

/* Gives each vertex the nearest eye that looks at it in this direction, and that eye's horizon. */
static atg_status find_nearest(coverage *c, int direction, cut *nearest) {
    frame *f = c->frame;
    for (size_t i = 0; i < eye_count(c->eyes); i++) {
        const eye *e = eye_at(c->eyes, i);
        size_t v = eye_first_horizon(e, direction);
        TRY(frame_poll(f, i));
        cut *held = &nearest[slot_of(v, direction)];
        if (held->eye == NO_EYE ||
            direction * compare_points(f, &e->at, &eye_at(c->eyes, held->eye)->at) > 0) {
            *held = (cut){(uint32_t)i, (uint32_t)v};
        }
    }
    cut last = {NO_EYE, NO_VERTEX};
    for (size_t v = direction == RIGHTWARD ? 0 : f->count - 1; v < f->count;
         v += (size_t)direction) {
        TRY(frame_poll(f, v));
        cut *held = &nearest[slot_of(v, direction)];
        if (held->eye != NO_EYE) {
            last = *held;
        } else if (last.eye != NO_EYE &&
                   above_horizon(f, eye_at(c->eyes, last.eye), direction, last.horizon, v) >= 0) {
            last.horizon = (uint32_t)v;
        }
        *held = last;
    }
    return ATG_OK;
}

static void describe_edge(coverage *c, const cut *nearest, edge_sight *sight) {
    const cut *cuts = &c->cuts[2 * sight->edge];
    sight->whole = cut_is_whole(cuts[0]) ? eye_guard(c->eyes, cuts[0].eye) : NO_GUARD;
    for (size_t after = 0; after < 2 && sight->whole == NO_GUARD; after++) {
        cut best = cuts[after];
        mpq_ptr fraction = after ? sight->from : sight->to;
        if (best.eye != NO_EYE) {
            shadow_fraction(c->frame, fraction, &eye_at(c->eyes, best.eye)->at, best.horizon,
                            sight->edge);
        } else {
            mpq_set_ui(fraction, !after, 1);
            best = nearest[2 * (sight->edge + after) + after];
        }
        sight->guard[after] = best.eye != NO_EYE ? eye_guard(c->eyes, best.eye) : NO_GUARD;
        sight->horizon[after] = best.horizon;
    }
}

static atg_status report_edges(coverage *c, cut *nearest, edge_sight *sight, sight_fn *report,
                               void *data) {
    for (size_t slot = 0; slot < 2 * c->frame->count; slot++) {
        nearest[slot] = (cut){NO_EYE, NO_VERTEX};
    }
    TRY(find_nearest(c, RIGHTWARD, nearest));
    TRY(find_nearest(c, LEFTWARD, nearest));
    frame_begin(c->frame, "listing what is unseen");
    for (sight->edge = 0; sight->edge + 1 < c->frame->count; sight->edge++) {
        TRY(frame_poll(c->frame, sight->edge));
        describe_edge(c, nearest, sight);
        TRY(report(data, sight));
    }
    return ATG_OK;
}

atg_status coverage_survey(coverage *c, sight_fn *report, void *data) {
    cut *nearest = calloc(2 * c->frame->count, sizeof(cut));
    if (nearest == NULL) {
        return no_memory(c->frame->context);
    }
    edge_sight sight = {0};
    mpq_inits(sight.from, sight.to, NULL);
    atg_status status = frame_end(c->frame, report_edges(c, nearest, &sight, report, data));
    mpq_clears(sight.from, sight.to, NULL);
    free(nearest);
    return status;
}
