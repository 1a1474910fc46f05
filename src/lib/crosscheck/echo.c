/* The same points with another line or eye, for a solver that keeps state between calls. */
#include "crosscheck/builder.h"

#include <math.h>

/* A lower line shows more, since guards for a higher one then leave gaps. */
static void move_line(builder *b) {
    profile *p = &b->profile;
    double top = profile_top(p);
    range heights = profile_range(p, Y);
    double clearance = fmax(p->altitude[0], p->altitude[1]) - top;
    double relief = top - heights.least;
    bool lower = clearance > relief / 16 && !one_in(b, 4);
    double change = ldexp(1, (int)draw(b, 1, 4));
    p->altitude[0] = p->altitude[1] =
        top + (lower ? clearance / change : (clearance + relief) * change);
}

/* Over a vertex of a terrain; or between three neighbours of a ring, which may be outside it. */
static void move_eye(builder *b) {
    profile *p = &b->profile;
    size_t v = random_index(&b->random, p->count);
    if (!p->ring) {
        range heights = profile_range(p, Y);
        p->eye[X] = p->at[v][X];
        p->eye[Y] = p->at[v][Y] + ldexp(heights.most - heights.least, -(int)draw(b, 0, 4));
        return;
    }
    for (int axis = X; axis <= Y; axis++) {
        double sides = p->at[(v + p->count - 1) % p->count][axis] + p->at[(v + 1) % p->count][axis];
        p->eye[axis] = sides / 4 + p->at[v][axis] / 2;
    }
}

void builder_echo(builder *b) {
    if (b->profile.has_eye) {
        move_eye(b);
    } else if (b->profile.has_line) {
        move_line(b);
    }
}
