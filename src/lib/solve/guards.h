/* What either algorithm yields: guards from left to right, and the reason for each. */
#ifndef SOLVE_GUARDS_H
#define SOLVE_GUARDS_H

#include "solve/frame.h"

/* What the guard before could not see, and so sets a guard's deadline. With no horizon it is the
 * vertex. Otherwise it is the shadow that the horizon vertex casts on the edge from that vertex. */
typedef struct {
    uint32_t vertex;
    uint32_t horizon;
} cause;

/* Starts as {0}. */
typedef struct {
    series places;
    buffer causes;
    size_t rounded; /* how many stand short of their deadline to keep them short */
} guard_list;

void guards_clear(guard_list *guards);

static inline size_t guards_count(const guard_list *guards) {
    return series_count(&guards->places);
}

static inline cause guards_cause(const guard_list *guards, size_t index) {
    return ((const cause *)(const void *)guards->causes.bytes)[index];
}

/* Fails with ATG_ERROR_LIMIT once the places have grown too long. */
atg_status guards_add(atg_context *context, guard_list *guards, mpq_srcptr place, cause why);

#endif
