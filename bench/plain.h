/* The baselines: the same greedy, written straight, in doubles and in mpq_t. */
#ifndef BENCH_PLAIN_H
#define BENCH_PLAIN_H

#include <atg/atg.h>

/* The instance has a horizontal line above it. Each copies the vertices into its own arrays, and
 * then times the tree and the guards. They return the number of guards, or 0 if memory ran out. */
size_t plain_double(const atg_instance *instance, double *seconds);
size_t plain_mpq(const atg_instance *instance, double *seconds);

#endif
