/* Heights that are likely to be no-data marks. */
#ifndef IO_MARKS_H
#define IO_MARKS_H

#include "io/reader.h"

/* Warns of one such height of the instance, if it has any. */
void doubt_heights(reader *r, const atg_instance *instance);

#endif
