/* What the library writes to a stream, as bytes. */
#ifndef NATIVE_TEXT_H
#define NATIVE_TEXT_H

#include "call.h"

/* Runs `writer` without the GIL. */
PyObject *new_written(library_call *call, atg_write_fn *writer, void *data);

#endif
