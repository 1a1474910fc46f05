/* How low a horizontal line can go before it needs more guards. */
#ifndef ATG_ALTITUDE_H
#define ATG_ALTITUDE_H

#include <atg/solve.h>

typedef struct atg_staircase atg_staircase;

/* Brackets the least altitude for each number of guards from `fewest` to `most`, to `digits`
 * significant decimal digits (1 to 10,000). The instance's own line is ignored. The steps stop
 * early at a number that suffices at the highest vertex. The result is not checked: see
 * atg_staircase_prove. ATG_ERROR_INPUT for a bad range, or if the instance is a polygon or has an
 * `up` of its own; ATG_ERROR_LIMIT if the numbers grow too long. */
ATG_API atg_status atg_altitude(atg_context *context, const atg_instance *instance, size_t fewest,
                                size_t most, size_t digits, atg_staircase **staircase);

ATG_API void atg_staircase_free(atg_staircase *staircase);

/* The number of steps, at least 1. Step i is for `fewest` + i guards. */
ATG_API size_t atg_staircase_steps(const atg_staircase *staircase);

/* The guards suffice at `upper`. If `lower` equals it, that is proved to be the least altitude;
 * otherwise they do not suffice at `lower`. False, with nothing set, if no altitude suffices. */
ATG_API bool atg_staircase_bracket(const atg_staircase *staircase, size_t step, mpq_ptr lower,
                                   mpq_ptr upper);

/* Receives the checked solution at one end of the bracket for `count` guards, and the terrain with
 * its line at that end. Both last only for the call. Returns false to stop. */
typedef bool atg_proof_fn(void *data, size_t count, bool upper, const atg_instance *instance,
                          const atg_solution *solution);

/* Has the independent checker confirm the optimum at each bracket's upper end and, unless that is
 * exact, at its lower end. `instance` is the one that the staircase was made for. `each` may be
 * NULL. ATG_ERROR_INTERNAL if a bracket is wrong; ATG_STOPPED if `each` returns false. */
ATG_API atg_status atg_staircase_prove(atg_context *context, const atg_instance *instance,
                                       const atg_staircase *staircase, atg_proof_fn *each,
                                       void *data);

#endif
