/* An exact solver with planted bugs, of which one at a time is active.
 *
 * It was model-written without sight of the terrain generators, so the share of its bugs that they
 * expose says how they fare on mistakes that they were not made for. */
#ifndef ATG_TESTS_BLIND_H
#define ATG_TESTS_BLIND_H

#include <stddef.h>

typedef struct {
    const char *name;
    const char *summary; /* ends in "(large)" if no terrain of 12 vertices can show it */
} blind_bug;

/* Entry 0 is "none": the correct solver. */
extern const blind_bug blind_bugs[];
extern const size_t blind_bug_count;

/* Solves a valid terrain with entry `bug` of blind_bugs active. Edges may be vertical and vertices
 * may touch the line at `altitude`, but no vertex may be repeated.
 *
 * Writes each guard's x, rounded to nearest, to `guards`, which has room for 2 * count + 2.
 * Returns how many, or 0 if memory runs out. */
size_t blind_solve(size_t bug, const double (*vertices)[2], size_t count, double altitude,
                   double *guards);

#endif
