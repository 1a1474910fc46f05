/* An upright instance in doubles: the form that another program gets, and that is shrunk. */
#ifndef CROSSCHECK_SKETCH_H
#define CROSSCHECK_SKETCH_H

#include "crosscheck/outcome.h"

/* The cases that are valid here but not in the paper. */
enum { WIDER_WALLS = 1, WIDER_TOUCHING = 2, WIDER_SLANTED = 4, WIDER_ALL = 7 };

/* Starts as {0}. */
typedef struct {
    size_t count;
    double (*at)[2];    /* x and y, from left to right */
    double altitude[2]; /* at the left and the right end */
} sketch;

void sketch_clear(sketch *s);

/* False, with the cause in `out`, if the instance has no such form. */
bool sketch_of(const atg_instance *instance, sketch *s, outcome *out);

/* ATG_ERROR_INPUT if the sketch is no valid instance. */
atg_status sketch_instance(atg_context *context, const sketch *s, atg_instance **instance);

/* Which of the wider cases a valid sketch is. */
unsigned sketch_wider(const sketch *s);

/* What {terrain} holds and what {altitude} becomes. Every digit is given, so that a reader of
 * doubles and an exact reader get the same numbers. */
void sketch_print_terrain(FILE *stream, const sketch *s);
void sketch_print_altitude(FILE *stream, const sketch *s);

#endif
