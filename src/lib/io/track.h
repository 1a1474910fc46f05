/* From points on a map to distances along their track. */
#ifndef IO_TRACK_H
#define IO_TRACK_H

#include "io/reader.h"

/* Replaces the draft's x, which with the reader's `across` is a location on a map, by the distance
 * along the chord from the first point to the last. Refuses a track that clearly bends. */
atg_status project_track(reader *r);

#endif
