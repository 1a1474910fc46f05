/* The inside of a staircase: a bracket of the least altitude for each number of guards. */
#ifndef ALTITUDE_STAIRCASE_H
#define ALTITUDE_STAIRCASE_H

#include <atg/altitude.h>

typedef struct {
    mpq_t lower, upper;
    bool has_upper;
} bracket;

struct atg_staircase {
    size_t fewest; /* the guards of step 0 */
    size_t steps;
    bracket *brackets;
};

#endif
