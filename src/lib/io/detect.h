/* Which format a file is in. */
#ifndef IO_DETECT_H
#define IO_DETECT_H

#include "io/reader.h"

typedef enum {
    FORMAT_ATG,
    FORMAT_TABLE,
    FORMAT_POL,
    FORMAT_LINE,
    FORMAT_WKT,
    FORMAT_IPE,
    FORMAT_COUNT
} format_id;

/* The values of the option "format". */
extern const char *const format_names[FORMAT_COUNT];

/* Obeys the option "format", or else judges by the contents and the name. Leaves the text decoded
 * for that format's reader. A format that has no reader is refused with a hint. */
atg_status detect_format(reader *r, format_id *format);

/* The same for a file of guards, which no option describes: FORMAT_ATG or FORMAT_TABLE. */
atg_status detect_guards_format(reader *r, format_id *format);

#endif
