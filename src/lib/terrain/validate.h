/* The validity rules of docs/format.md. Messages name the vertex in the user's coordinates. */
#ifndef TERRAIN_VALIDATE_H
#define TERRAIN_VALIDATE_H

#include "terrain/draft.h"
#include "terrain/standard.h"

/* The terrain has a width, never steps back, and has no vertical run that turns back. `image` holds
 * its places and heights. */
atg_status validate_chain(atg_context *context, const draft *d, const atg_points *image);

/* The line spans the terrain exactly, and no vertex is above it. */
atg_status validate_line(atg_context *context, const draft *d, const standard_form *form,
                         const atg_points *line);

#endif
