/* Rounding the guards that grow long. See "Short numbers" in docs/algorithms.md. */
#ifndef SOLVE_SHORTEN_H
#define SOLVE_SHORTEN_H

#include "solve/greedy.h"

/* When a deadline counts as long, and how closely it is then rounded. */
typedef struct {
    size_t coordinate_bits;
    size_t hair_bits; /* a rounded guard moves by less than 2 to the minus this */
} precision;

precision precision_for(const frame *f);

/* Squares the hair. In the end nothing is long, so retrying cannot go on for ever. */
static inline void precision_raise(precision *p) {
    p->hair_bits *= 2;
}

/* If `place`, the latest deadline, is long, moves it a hair LEFTWARD or RIGHTWARD, where there is
 * room for that. Returns whether it did. */
bool shorten_deadline(const deadline *d, const precision *p, int direction, mpq_ptr place);

/* The greedy with long guards rounded down. It stops at `most` guards. A whole run is a cover,
 * but is optimal only if the hair was fine enough. */
atg_status greedy_short(deadline *d, const precision *p, size_t most, guard_list *guards);

/* A lower bound on the optimum, up to `most`: the greedy's count with long guards rounded up. */
atg_status greedy_lower_bound(deadline *d, const precision *p, size_t most, size_t *bound);

#endif
