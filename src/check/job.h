/* What the checker's files share. The job owns all memory, so a check can end from anywhere. */
#pragma once
#include "check.h"
#include "integer.h"

#include <setjmp.h>
#include <string.h>

enum { QUOTED = 40 };       /* the most bytes of the file that a message shows */
enum { SMALL_DIGITS = 18 }; /* 10^18 is below BASE */

typedef struct {
    triple at;
    size_t line; /* in the file, for messages */
} point;

typedef struct {
    point *items;
    size_t count, room;
} point_list;

typedef struct block {
    struct block *next;
    size_t used, room;
    mp_limb_t limbs[];
} block;

typedef struct {
    const check_request *request;
    check_report *report;
    jmp_buf end;

    point a, b, given_up; /* the guard line's ends, and the row `up` */
    triple guard_line;    /* the line from a to b */
    triple up, across;    /* directions; `across` is `up` turned clockwise */
    int hand;             /* 1 if `up` is counter-clockwise of b - a, -1 if clockwise, else 0 */
    point_list vertices, guards, witnesses;

    block *blocks;
    arithmetic math;
    triple_room p, q, sight, edge;
    int64_t tens[SMALL_DIGITS + 1]; /* the powers of 10 */
    mpq_t named[6];                 /* the coordinates in a rejection */

    const char *task; /* how far the check has come */
    size_t done, total;
    uint64_t bytes, steps, next_pause;
    struct {
        size_t digits, line;
        char start[QUOTED + 1];
    } longest; /* of the long numbers in the file; no digits if there are none */
} check_job;

/* job.c */
void *check_allocate(check_job *job, size_t bytes);
void check_keep(check_job *job, triple *p);
point *check_append(check_job *job, point_list *list);
void check_pause(check_job *job);
_Noreturn void check_conclude(check_job *job, check_outcome outcome, size_t line,
                              const char *format, ...);
_Noreturn void check_reject(check_job *job, const char *rule, size_t line, const char *format,
                            const triple *p, const triple *q, const triple *r);
#define POINT "(%Qd, %Qd)" /* in check_reject's format: the next of p, q and r */

/* Every loop comes here, so that a check can be watched, stopped, and held to its limit. */
static inline void check_step(check_job *job) {
    if (++job->steps + job->math.work >= job->next_pause)
        check_pause(job);
}

/* read.c and rules.c */
void check_read(check_job *job);
_Noreturn void check_rules(check_job *job);
