/* What the library reads: a file, or bytes. */
#ifndef NATIVE_SOURCE_H
#define NATIVE_SOURCE_H

#include "call.h"

typedef struct {
    FILE *stream;
    const char *name;
} source;

/* A converter for PyArg_ParseTuple's O&, from a pair: the name, and either the bytes or a file
 * descriptor, which is duplicated. It must be the last argument. The caller closes the stream. */
int as_source(PyObject *pair, void *opened);

#endif
