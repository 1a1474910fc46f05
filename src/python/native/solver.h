/* A Python function as the library's solver under test. */
#ifndef NATIVE_SOLVER_H
#define NATIVE_SOLVER_H

#include "call.h"

typedef struct {
    library_call *call;
    /* Takes a case's arguments. Returns a list of rows, each a tuple of floats or of ratios; or a
     * failure's kind, message and log. If it raises, the call under way ends. */
    PyObject *ask;
} python_solver;

/* An atg_solver_fn, whose data is a python_solver. It is called without the GIL. */
atg_status ask_python(void *data, const atg_case *asked, atg_answer *answer);

/* The solver's arguments: a list of points, then the altitude or the eye if the task has one. */
PyObject *new_arguments(const atg_case *asked);

#endif
