/* The simplest number in an interval. */
#ifndef EXACT_SIMPLEST_H
#define EXACT_SIMPLEST_H

#include <gmp.h>

/* In both, `result` may be either end. */

/* For low <= high: the greatest integer in [low, high], or else its fraction of least denominator.
 */
void simplest_within(mpq_ptr result, mpq_srcptr low, mpq_srcptr high);

/* For low < high: a short number strictly between them. It has the least denominator, unless the
 * interval is so narrow that finding that one would take time quadratic in its length. */
void short_between(mpq_ptr result, mpq_srcptr low, mpq_srcptr high);

#endif
