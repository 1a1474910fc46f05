/* From a file's bytes to text in which ASCII means what it says. */
#ifndef IO_ENCODING_H
#define IO_ENCODING_H

#include "io/reader.h"

/* Turns UTF-16 and UTF-32 into UTF-8, and refuses what is no text. UTF-8 and legacy code pages stay
 * as they are: they differ only in letters, and no number holds one of those. */
atg_status decode_text(reader *r);

#endif
