/* Numbered pieces of work, done by several processes and reported in order. Processes rather than
 * threads, so that a crash can be reported. */
#ifndef CLI_FUZZ_POOL_H
#define CLI_FUZZ_POOL_H

#include <sys/types.h>

#include <atg/crosscheck.h>

enum { MOST_JOBS = 256 };

typedef struct {
    atg_status status;
    bool died; /* the worker did, and the message says how */
    union {
        atg_outcome outcome;
        char message[sizeof(atg_outcome)]; /* of any failure */
    };
} result;

typedef void work_fn(const void *data, uint64_t index, result *out);

/* Starts as {0}, but for the first five members. */
typedef struct {
    work_fn *work;
    const void *data;
    uint64_t count;
    size_t jobs;
    uint64_t next;
    struct {
        pid_t id; /* 0 if it is not running */
        int results;
    } workers[MOST_JOBS];
} pool;

/* The result of the next piece, of which there must be one. Starts the workers if need be. */
result pool_next(pool *p);

/* Ends the workers. What they had done ahead is done again if the pool goes on. */
void pool_rest(pool *p);

/* The result of piece 0, done in a process of its own. */
result run_apart(work_fn *work, const void *data);

#endif
