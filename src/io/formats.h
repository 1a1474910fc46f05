/* One reader for each format. */
#ifndef IO_FORMATS_H
#define IO_FORMATS_H

#include "io/reader.h"

atg_status read_atg(reader *r, atg_instance **instance);
atg_status read_table(reader *r, atg_instance **instance);

/* Whether the first word that the .atg syntax does not ignore is "atg". */
bool looks_like_atg(span text);

/* Puts the guards of a certificate in the draft. */
atg_status read_atg_guards(reader *r);

#endif
