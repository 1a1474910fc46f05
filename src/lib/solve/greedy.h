/* The linear greedy: each guard goes to its deadline, or to a place chosen short of it. */
#ifndef SOLVE_GREEDY_H
#define SOLVE_GREEDY_H

#include "solve/deadline.h"

/* Given the next guard's deadline in `place`, may lower it. Returns false to end the run. */
typedef bool chooser(void *data, const deadline *d, guard_list *so_far, mpq_ptr place);

/* Fills an empty list. With no chooser these are the paper's guards. */
atg_status greedy_run(deadline *d, chooser *choose, void *data, guard_list *guards);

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

/* If `place`, the latest deadline, is long, moves it a hair to the left (-1) or right (1), where
 * there is room for that. Returns whether it did. */
bool shorten_deadline(const deadline *d, const precision *p, int direction, mpq_ptr place);

/* The greedy with long guards rounded down. It stops at `most` guards. A whole run is a cover,
 * but is optimal only if the hair was fine enough. */
atg_status greedy_short(deadline *d, const precision *p, size_t most, guard_list *guards);

#endif
