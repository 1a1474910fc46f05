/* The thread's floating-point state is the caller's. The filter's error bounds, and results that
 * are the same everywhere, need the default one. Each macro here is a declaration: it sets a state
 * until the end of its block, and then puts back what it found. */
#ifndef BASE_ARITHMETIC_H
#define BASE_ARITHMETIC_H

#include <fenv.h>
#include <stdbool.h>

#include <mpfr.h>

typedef struct {
    bool differs; /* from the default; `environment` is set only then */
    fenv_t environment;
} float_state;

typedef struct {
    mpfr_exp_t least, most;
    mpfr_flags_t flags;
} range_state;

/* Returns the state that it found, having set the default. */
float_state float_state_take(void);
void float_state_restore(const float_state *found);

/* The same, with the widest range of exponents. */
range_state range_state_take(void);
void range_state_restore(const range_state *found);

#define UNTIL_BLOCK_ENDS(type)                                                                     \
    __attribute__((cleanup(type##_restore), unused)) const type type##_found = type##_take()

/* Rounding to nearest, gradual underflow and no traps. It opens every exported function that takes
 * a context or computes in doubles. */
#define DEFAULT_FLOATS UNTIL_BLOCK_ENDS(float_state)

/* It comes before every use of MPFR. */
#define WIDEST_MPFR UNTIL_BLOCK_ENDS(range_state)

#endif
