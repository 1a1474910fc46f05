/* The paper's Algorithm 1: a sweep over closing points that splits partly seen edges. It shares
 * only the frame with the greedy. O(n^2 log n) operations, O(n) numbers. */
#ifndef SOLVE_SWEEP_H
#define SOLVE_SWEEP_H

#include "solve/guards.h"

/* Fills an empty list with the paper's guards. */
atg_status sweep_run(frame *f, guard_list *guards);

#endif
