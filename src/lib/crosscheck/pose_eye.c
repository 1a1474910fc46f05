/* Doubles only choose the eye's place. The task's `admit` then judges it exactly. */
#include "crosscheck/pose.h"

#include <math.h>

enum { STEP_BITS = 3, STEPS = 1 << STEP_BITS };

/* Makes room for `bits` more binary digits on an axis, if the numbers allow it. */
static void refine(builder *b, int axis, int bits) {
    mpq_t step;
    mpq_init(step);
    mpq_set_d(step, ldexp(1, -bits));
    double whole;
    builder_stretch(b, axis, step, &whole);
    mpq_clear(step);
}

static double height_on(const double from[2], const double to[2], double x) {
    return from[X] == to[X] ? fmax(from[Y], to[Y])
                            : from[Y] + (to[Y] - from[Y]) * ((x - from[X]) / (to[X] - from[X]));
}

static double ground_under_eye(const profile *p, size_t edge) {
    return height_on(p->at[edge], p->at[edge + 1], p->eye[X]);
}

static void choose_x(builder *b, size_t edge) {
    profile *p = &b->profile;
    bool over_vertex = b->regular || one_in(b, 3);
    double steps = over_vertex ? STEPS * draw(b, 0, 1) : draw(b, 1, STEPS - 1);
    if (fmod(steps * (p->at[edge + 1][X] - p->at[edge][X]), STEPS) != 0) {
        refine(b, X, STEP_BITS);
    }
    p->eye[X] = p->at[edge][X] + round((p->at[edge + 1][X] - p->at[edge][X]) * steps / STEPS);
}

/* How high the eye may go. With no chord, that is now and then far above the terrain. */
static double ceiling_of(const profile *p, eye_room room, double reliefs) {
    if (room == EYE_UNDER_CHORD) {
        return height_on(p->at[0], p->at[p->count - 1], p->eye[X]);
    }
    range heights = profile_range(p, Y);
    return heights.most + fmin(reliefs * (heights.most - heights.least), 0x1p50) + 2;
}

static void choose_y(builder *b, size_t edge, eye_room room) {
    profile *p = &b->profile;
    double reliefs = one_in(b, 4) ? draw(b, 1, (int64_t)p->count) : 0;
    if ((b->wider & WIDER_TOUCHING) != 0 && one_in(b, 3)) {
        refine(b, Y, STEP_BITS);
        bool on_chord = room == EYE_UNDER_CHORD && one_in(b, 4);
        p->eye[Y] = round(on_chord ? ceiling_of(p, room, 0) : ground_under_eye(p, edge));
        return;
    }
    int low = one_in(b, 6) ? (int)draw(b, 1, 20) : 0;
    if (low > 0 || ceiling_of(p, room, reliefs) - ground_under_eye(p, edge) < 2) {
        refine(b, Y, low + STEP_BITS);
    }
    double ground = ground_under_eye(p, edge);
    double ceiling = ceiling_of(p, room, reliefs);
    double level = p->at[random_index(&b->random, p->count)][Y];
    double height = ldexp(ceiling - ground, -low) * draw(b, 0, STEPS - 1) / STEPS;
    bool is_level = one_in(b, 4) && ground < level && level < ceiling;
    p->eye[Y] = is_level ? level : floor(ground + height) + 1;
}

void pose_eye(builder *b, eye_room room) {
    profile *p = &b->profile;
    size_t edge = random_index(&b->random, p->count - 1);
    p->has_line = false;
    p->has_eye = true;
    p->eye[X] = p->at[edge][X];
    p->eye[Y] = p->at[edge][Y];
    if (room != EYE_ON_A_VERTEX) {
        choose_x(b, edge);
        choose_y(b, edge, room);
    }
    for (int64_t ties = b->tied ? random_in(&b->random, 1, 2) : 0; ties > 0; ties--) {
        builder_tie_eye(b);
    }
}
