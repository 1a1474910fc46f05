/* The paper's linear greedy (Section 3.7): each guard goes to its deadline. After a guard at g,
 * that is D(g) = inf { R(p) : L(p) > g }, the last place for the next. See docs/algorithms.md. */
#ifndef SOLVE_GREEDY_H
#define SOLVE_GREEDY_H

#include "solve/guards.h"

typedef struct {
    frame *frame;
    uint32_t *parent; /* of each vertex, as in solve/tree.h */
    point at;         /* the latest deadline */
    cause cause;
    size_t scanned; /* the vertices before this one are at or left of the deadline */
    point shadow;
} deadline;

/* Builds the tree, which serves every altitude. It needs clearing even if this fails. */
atg_status deadline_init(deadline *d, frame *f);
void deadline_clear(deadline *d);

/* The deadline for the first guard. */
atg_status deadline_first(deadline *d);

/* The greedy's step. There is no deadline if the guard sees everything on its right, as `all_seen`
 * tells. Takes time linear in the vertices between the last deadline, the guard and the new
 * deadline. `guard` is not `d->at`. */
atg_status deadline_after(deadline *d, const point *guard, bool *all_seen);

/* Given the next guard's deadline in `place`, may move it. Returns false to end the run. */
typedef bool chooser(void *data, const deadline *d, guard_list *so_far, mpq_ptr place);

/* Fills an empty list. With no chooser these are the paper's guards. */
atg_status greedy_run(deadline *d, chooser *choose, void *data, guard_list *guards);

#endif
