/* Whole streams in and out of memory. */
#ifndef BASE_STREAM_H
#define BASE_STREAM_H

#include "base/buffer.h"
#include "base/context.h"

/* Appends the rest of `stream` to `text`. */
atg_status stream_read(atg_context *context, FILE *stream, const char *name, buffer *text);

/* Writes out `text`, empties it and flushes the stream. Fails too if `text` had failed. */
atg_status stream_drain(atg_context *context, FILE *stream, buffer *text);

#endif
