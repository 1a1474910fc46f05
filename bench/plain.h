/* The baselines: the same greedy, written straight, in doubles and in mpq_t. */
#ifndef BENCH_PLAIN_H
#define BENCH_PLAIN_H

#include <time.h>

#include <atg/atg.h>

/* The clock of every measurement: this process's user and system time. */
static inline double cpu_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec * 1e-9;
}

/* The instance has a horizontal line above it. Each copies the vertices into its own arrays, and
 * then times the tree and the guards. They return the number of guards, or 0 if memory ran out. */
size_t plain_double(const atg_instance *instance, double *seconds);
size_t plain_mpq(const atg_instance *instance, double *seconds);

#endif
