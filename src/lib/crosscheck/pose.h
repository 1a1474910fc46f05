/* The steps by which a task turns a builder's terrain and line into its own case. */
#ifndef CROSSCHECK_POSE_H
#define CROSSCHECK_POSE_H

#include "crosscheck/builder.h"

typedef enum {
    EYE_ON_A_VERTEX,
    EYE_OVER_TERRAIN,
    EYE_UNDER_CHORD, /* and over the terrain, whose ends the chord joins */
} eye_room;

/* Adds an eye, and ties on its sight lines if they are wanted. */
void pose_eye(builder *b, eye_room room);

/* Joins both ends of the terrain to the line, which it then does without. */
atg_status pose_mountain(builder *b);

/* Makes that mountain a ring, in any orientation and with any first vertex. */
void pose_ring(builder *b);

#endif
