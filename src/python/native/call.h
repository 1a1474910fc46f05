/* A call into the library. It runs without the GIL, ends on Ctrl-C, and fails as an exception. */
#ifndef NATIVE_CALL_H
#define NATIVE_CALL_H

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include <atg/atg.h>

typedef struct {
    atg_context *context;
    PyObject *notes;       /* a list */
    PyObject *warnings;    /* a list */
    PyObject *error;       /* makes the exception for a status and a message */
    PyThreadState *thread; /* while the GIL is released */
    double polled;         /* when signals were last looked at */
    bool raised;           /* a Python exception is pending, so the work must stop */
} library_call;

/* A converter for PyArg_ParseTuple's O&. */
int as_call(PyObject *object, void *call);

/* Gives up the GIL, and takes it back. A callback that needs Python does the two in reverse. */
void call_leave_python(library_call *call);
void call_enter_python(library_call *call);

/* True for ATG_OK with no exception pending. Otherwise an exception is set. */
bool call_succeeded(library_call *call, atg_status status);

/* Enters Python, and then as above. */
bool call_finish(library_call *call, atg_status status);

/* Evaluates a library function without the GIL, and says whether it succeeded. */
#define RUN(call, function) (call_leave_python(call), call_finish(call, function))

/* Text from the library, which may quote any bytes of a file; None for NULL. */
PyObject *new_text(const char *text);

/* Appends `item` and drops the reference to it. False if that fails, or if `item` is NULL. */
bool append_new(PyObject *list, PyObject *item);

double steady_seconds(void);

/* A row of a table of methods. atg/_native.pyi gives each one's signature. */
#define METHOD(name)                                                                               \
    { #name, name, METH_VARARGS, NULL }

extern PyMethodDef call_methods[];

#endif
