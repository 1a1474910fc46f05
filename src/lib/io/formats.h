/* One reader for each format. */
#ifndef IO_FORMATS_H
#define IO_FORMATS_H

#include "io/reader.h"

atg_status read_atg(reader *r, atg_instance **instance);
atg_status read_table(reader *r, atg_instance **instance);
/* Refuses a text that is a count of chains and then so many counted chains. */
atg_status refuse_counted_chains(reader *r);
atg_status read_pol(reader *r, atg_instance **instance);
atg_status read_line(reader *r, atg_instance **instance);
atg_status read_wkt(reader *r, atg_instance **instance);
atg_status read_ipe(reader *r, atg_instance **instance);

/* Whether the first word that the .atg syntax does not ignore is "atg". */
bool looks_like_atg(span text);

/* Whether the first line is a count and then at least three points, all in fractions. */
bool looks_like_pol(span text);

/* Whether the text starts with a geometry of any WKT type. */
bool looks_like_wkt(span text);

/* Whether the text is XML with an Ipe element near its start. */
bool looks_like_ipe(span text);

/* Puts the guards of a certificate in the draft. */
atg_status read_atg_guards(reader *r);

#endif
