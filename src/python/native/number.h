/* Exact numbers cross the boundary as a ratio: a pair of ints, in lowest terms. */
#ifndef NATIVE_NUMBER_H
#define NATIVE_NUMBER_H

#include "call.h"

/* Sets `value` from a ratio, an int or a finite float. False, with an exception, for all else. */
bool number_take(PyObject *number, mpq_ptr value);

/* The same, as a converter for PyArg_ParseTuple's O&, into an mpq_t that is initialised. */
int as_number(PyObject *number, void *value);

/* A ratio, or None unless the value is `known`. */
PyObject *new_ratio(bool known, mpq_srcptr value);

extern PyMethodDef number_methods[];

#endif
