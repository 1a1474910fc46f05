/* The parts of the WKT reader that a table needs for a geometry in a cell. */
#ifndef IO_WKT_H
#define IO_WKT_H

#include "io/reader.h"

/* Each reads all of the reader's text, which starts on the reader's line. */

/* One line or polygon, into the draft. */
atg_status read_wkt_geometry(reader *r, bool *ring);

/* One POINT, as the draft's next. */
atg_status read_wkt_point(reader *r);

/* From the start of a geometry to its last bracket, or to a double quote. */
span take_geometry(span *text);

#endif
