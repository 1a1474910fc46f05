/* Optimal guards other than the rightmost. Each function fills an empty list. */
#ifndef SOLVE_PLACEMENT_H
#define SOLVE_PLACEMENT_H

#include "solve/solver.h"

/* The exact leftmost places. */
atg_status leftmost_guards(solver *s, algorithm by, series *places);

/* Integers where there is room, and otherwise the simplest fractions. */
atg_status simple_guards(solver *s, guard_list *guards);

/* The fewest guards whose places are doubles, optimal or not. None, if no such guards cover. */
atg_status double_guards(solver *s, guard_list *guards);

#endif
