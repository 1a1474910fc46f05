/* Formats that people are likely to try, and that have no reader. Each is refused with a hint. */
#ifndef IO_FOREIGN_H
#define IO_FOREIGN_H

#include "io/reader.h"

/* Judges the file's first bytes, before they are decoded. */
atg_status refuse_foreign_bytes(const reader *r);

/* Judges the start of decoded text. */
atg_status refuse_foreign_text(const reader *r);

#endif
