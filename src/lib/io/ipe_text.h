/* Ipe's own parser is more lenient than XML, and Ipe writes what only it can read. */
#ifndef IO_IPE_TEXT_H
#define IO_IPE_TEXT_H

#include "base/buffer.h"
#include "io/span.h"

/* Copies a drawing, and escapes what Ipe takes as it stands: an '&' that starts no entity of XML's
 * own, and a '<' in an attribute. No line moves. False if memory ran out. */
bool escape_drawing(span text, buffer *xml);

#endif
