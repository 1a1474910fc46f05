/* Cutting a solver short. One thread runs it, and another raises an exception in the first.
 * All of this happens under the GIL, so the exception cannot land outside the solver. */
#include "handles.h"

static const char capsule_name[] = "atg.watch";

typedef struct {
    unsigned long thread;
    double since;
    bool running;
    bool struck;
} watch;

static int as_watch(PyObject *object, void *pointer) {
    watch *found = PyCapsule_GetPointer(object, capsule_name);
    *(watch **)pointer = found;
    return found != NULL;
}

static void drop_watch(PyObject *capsule) {
    PyMem_Free(PyCapsule_GetPointer(capsule, capsule_name));
}

static PyObject *watch_new(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
    watch *w = PyMem_Calloc(1, sizeof *w);
    PyObject *capsule = w != NULL ? PyCapsule_New(w, capsule_name, drop_watch) : PyErr_NoMemory();
    if (capsule == NULL) {
        PyMem_Free(w);
    }
    return capsule;
}

static PyObject *watch_run(PyObject *Py_UNUSED(module), PyObject *arguments) {
    watch *w;
    PyObject *function;
    if (!PyArg_ParseTuple(arguments, "O&O", as_watch, &w, &function)) {
        return NULL;
    }
    *w = (watch){PyThread_get_thread_ident(), steady_seconds(), true, false};
    PyObject *result = PyObject_CallNoArgs(function);
    w->running = false;
    if (w->struck) {
        PyThreadState_SetAsyncExc(w->thread, NULL); /* in case it has not landed yet */
    }
    return result;
}

static PyObject *watch_strike(PyObject *Py_UNUSED(module), PyObject *arguments) {
    watch *w;
    double seconds;
    PyObject *exception;
    if (!PyArg_ParseTuple(arguments, "O&dO", as_watch, &w, &seconds, &exception)) {
        return NULL;
    }
    bool overdue = w->running && steady_seconds() - w->since > seconds;
    if (overdue) {
        w->struck = true;
        PyThreadState_SetAsyncExc(w->thread, exception);
    }
    return PyBool_FromLong(overdue);
}

PyMethodDef watch_methods[] = {
    METHOD(watch_new),
    METHOD(watch_run),
    METHOD(watch_strike),
    {0},
};
