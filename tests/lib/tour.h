/* One pass over the whole public API. */
#ifndef TESTS_TOUR_H
#define TESTS_TOUR_H

#include <atg/atg.h>

/* Adds each result to `digest`. Stops at the first failure, having freed all that it made.
 * `shared` is only read. */
atg_status tour(atg_context *c, const atg_instance *shared, size_t *digest);

#endif
