/* The limit on the work that one long number may cause. A number that is far longer than the rest
 * of an input can be multiplied into every vertex, so that the cost is a product of two sizes. Work
 * on long numbers is therefore counted, in steps of about one product of two words. The count
 * depends on the input alone, not on the machine. docs/performance.md states the limit. */
#ifndef TERRAIN_EFFORT_H
#define TERRAIN_EFFORT_H

#include "terrain/points.h"

/* Starts as {0}. Count the input's numbers, then book the work and check it as it goes. */
typedef struct {
    uint64_t steps;
    uint64_t numbers, words; /* of the input */
    size_t longest;          /* the words of its longest number, if that is not ordinary */
    size_t digits;           /* of that number */
    char name[64];           /* of that number */
} effort;

void effort_count_number(effort *e, mpq_srcptr value, const char *name);

/* Item 6 of a series that is called "the x of vertex" is named "the x of vertex 7". */
void effort_count_series(effort *e, const series *s, const char *name);

/* Both series, for points that are each called `noun`. */
void effort_count_points(effort *e, const atg_points *points, const char *noun);

/* For numbers that are known to be ordinary. */
static inline void effort_count_short(effort *e, size_t count) {
    e->numbers += count;
    e->words += count;
}

/* The steps of a product. GMP's fast methods take over from schoolbook ones as the words grow. */
static inline uint64_t steps_to_multiply(size_t a, size_t b) {
    enum { SCHOOLBOOK_WORDS = 256 };
    size_t less = a < b ? a : b;
    return (uint64_t)(a + b - less) * (less < SCHOOLBOOK_WORDS ? less : SCHOOLBOOK_WORDS);
}

/* The steps of reducing a fraction, storing it and printing it. The fixed share of each word keeps
 * the memory in bounds too. */
static inline uint64_t steps_to_keep(size_t length) {
    enum { EACH_WORD = 256, SCHOOLBOOK_WORDS = 4096 };
    return length <= ORDINARY_WORDS
               ? 0
               : (uint64_t)length *
                     (EACH_WORD + (length < SCHOOLBOOK_WORDS ? length : SCHOOLBOOK_WORDS));
}

/* Fails with ATG_ERROR_LIMIT, and names the number, once the steps have passed the limit. An input
 * with no such number has no limit, nor has any under the option "unbounded". */
atg_status effort_check(atg_context *context, const effort *e);

/* Books the steps that are about to be taken, and checks them. */
static inline atg_status effort_spend(atg_context *context, effort *e, uint64_t steps) {
    e->steps += steps;
    return effort_check(context, e);
}

#endif
