/* The least altitude for one guard, exactly. */
#ifndef ALTITUDE_ONE_GUARD_H
#define ALTITUDE_ONE_GUARD_H

#include "solve/frame.h"

/* `top` is the height of the highest vertex. Sets `exists` to false if walls face away from each
 * other, so that no altitude suffices. Takes expected linear time. */
atg_status lowest_single_guard(frame *f, mpq_srcptr top, mpq_ptr altitude, bool *exists);

#endif
