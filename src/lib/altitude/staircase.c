#include "altitude/staircase.h"

#include <stdlib.h>

void atg_staircase_free(atg_staircase *staircase) {
    if (staircase == NULL) {
        return;
    }
    for (size_t step = 0; step < staircase->steps; step++) {
        mpq_clears(staircase->brackets[step].lower, staircase->brackets[step].upper, NULL);
    }
    free(staircase->brackets);
    free(staircase);
}

size_t atg_staircase_steps(const atg_staircase *staircase) {
    return staircase->steps;
}

bool atg_staircase_bracket(const atg_staircase *staircase, size_t step, mpq_ptr lower,
                           mpq_ptr upper) {
    const bracket *b = &staircase->brackets[step];
    if (b->has_upper) {
        mpq_set(lower, b->lower);
        mpq_set(upper, b->upper);
    }
    return b->has_upper;
}
