/* A campaign's case while it is made. It starts as a terrain and a line in small whole numbers,
 * gets its ties and the task's own parts on that grid, and is then moved and scaled. */
#ifndef CROSSCHECK_BUILDER_H
#define CROSSCHECK_BUILDER_H

#include "base/random.h"
#include "crosscheck/profile.h"

/* A solver must be quick enough for a case of this size. */
enum { SMALL_VERTICES = 30 };

typedef struct {
    atg_context *context;
    random_source random;
    profile profile;
    size_t most;    /* points that it may have in the end */
    unsigned wider; /* the wider cases that are allowed */
    bool regular;   /* x must stay 0, 1, 2, ... */
    bool tied;      /* an exact tie is wanted; it is then moved and scaled without rounding */
    bool rounded_y; /* the tolerance must be able to tell heights apart */
    bool whole;     /* it was moved to whole numbers, and its neighbours keep to them */
    /* The number that makes the tie, as for profile_value. The tie's two neighbours are made from
     * the same random numbers, and differ only in that this one is a little more or less. */
    int pivot_axis;
    size_t pivot;
} builder;

static inline bool is_large(const builder *b) {
    return b->profile.count > SMALL_VERTICES;
}

static inline bool one_in(builder *b, uint64_t count) {
    return random_index(&b->random, count) == 0;
}

/* A whole number from `least` to `most`. */
static inline double draw(builder *b, int64_t least, int64_t most) {
    return (double)random_in(&b->random, least, most);
}

/* Sets a number, as for profile_value, to a fraction, and stretches its axis so that the fraction
 * becomes whole; that changes nobody's view. It becomes the pivot. False, with nothing changed, if
 * the numbers would grow too long, or a regular x would change. */
bool builder_set(builder *b, int axis, size_t index, mpq_srcptr value);

/* The stages, in order. A task's `pose` comes before builder_move. */

/* Draws a terrain and a line, in the wider cases that are allowed. */
atg_status builder_start(builder *b, size_t family, size_t vertices);

/* Solves, and puts vertices on the guards' sight lines, or below them. */
atg_status builder_tie(builder *b);

/* For a `pose`: puts vertices on a sight line of the eye. */
void builder_tie_eye(builder *b);

/* Turns some terrains round, since a solver may work from either end. */
void builder_mirror(builder *b);

/* Moves and scales each axis. */
atg_status builder_move(builder *b);

/* Makes the pivot a little less (-1) or more (1), or leaves it (0). */
void builder_nudge(builder *b, int side);

/* Gives a finished case a clearly different eye, or else line. The result may be invalid. */
void builder_echo(builder *b);

/* For the stages: the paper's guards of the terrain as it stands. */
atg_status builder_guards(builder *b, atg_points *guards);

/* Stretches an axis so that `value` becomes whole, and sets `whole` to it. Fails as builder_set. */
bool builder_stretch(builder *b, int axis, mpq_srcptr value, double *whole);

#endif
