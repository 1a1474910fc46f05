/* Numbered tasks, run by several processes and reported in order. Processes rather than threads,
 * so that a crash is one task's outcome and not the end of a campaign. */
#ifndef CROSSCHECK_POOL_H
#define CROSSCHECK_POOL_H

#include <sys/types.h>

#include "crosscheck/outcome.h"

enum { MOST_JOBS = 256 };

typedef void task_fn(const void *data, uint64_t index, outcome *out);

/* Starts as {0}, but for the first four members. */
typedef struct {
    task_fn *task;
    const void *data;
    uint64_t count;
    size_t jobs;
    uint64_t next;
    struct {
        pid_t id; /* 0 if it is not running */
        int results;
    } workers[MOST_JOBS];
} pool;

/* The outcome of the next task, of which there must be one. Starts the workers if need be. */
outcome pool_next(pool *p);

/* Ends the workers. What they had done ahead is done again if the pool goes on. */
void pool_rest(pool *p);

/* The outcome of task 0, run in a process of its own. */
outcome run_apart(task_fn *task, const void *data);

#endif
