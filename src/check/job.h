/* What the checker's files share. A function here that returns false has filled in the report. */
#ifndef ATG_CHECK_JOB_H
#define ATG_CHECK_JOB_H

#include "check.h"

#include <stdarg.h> /* first, or gmp.h leaves out gmp_vsnprintf */

#include <gmp.h>

/* The point (x/w, y/w) with w > 0, or the line of the points whose dot product with it is zero.
 * Nothing is ever reduced: each predicate is a fixed polynomial in the file's own numbers. */
typedef struct {
    mpz_t x, y, w;
    size_t source; /* the file's line number, for messages */
} triple;

/* Stored points are read-only views of limbs in the job's blocks. */
typedef struct {
    triple *at;
    size_t count, room;
} point_list;

typedef struct limb_block {
    struct limb_block *next;
    size_t used, room;
    mp_limb_t limbs[];
} limb_block;

/* Points are held in a frame where x grows with the place, and y grows along `up`. */
typedef struct {
    check_report *report;
    bool exhaustive;
    triple across, up;    /* the frame's axes, in the user's coordinates */
    triple a, b, ceiling; /* the guard line's ends, and the line through them */
    point_list vertices, guards, witnesses;
    point_list reaches; /* exhaustive mode: the last point of the line that sees each witness */
    limb_block *blocks;
    triple sight, edge, p, q, scratch; /* working room */
} check_job;

/* geometry.c. The predicates return -1, 0 or 1. */
void check_join(triple *line, const triple *p, const triple *q);
void check_meet(triple *point, const triple *l, const triple *m);
int check_side(triple *scratch, const triple *line, const triple *p);
int check_compare_places(triple *scratch, const triple *p, const triple *q);
int check_compare(triple *scratch, const triple *p, const triple *q);
void check_choose_frame(check_job *job);
void check_to_frame(check_job *job, triple *p);
void check_from_frame(check_job *job, const triple *p, mpq_t x, mpq_t y);

/* job.c */
bool check_store(check_job *job, point_list *list, const triple *p);
bool check_conclude(check_job *job, check_outcome outcome, size_t line, const char *format, ...);
bool check_reject(check_job *job, const char *rule, size_t line, const char *format,
                  const triple *p, const triple *q, const triple *r);
#define POINT "(%Qd, %Qd)" /* in check_reject's format: the next of p, q and r */

/* read.c and rules.c */
bool check_read(check_job *job, const char *text, size_t length);
void check_rules(check_job *job);

#endif
