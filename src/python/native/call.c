#include "call.h"

#include <time.h>

static const char capsule_name[] = "atg.call";

/* Taking the GIL can wait 5 ms for another thread, so signals are looked at far less often. */
static const double seconds_between_polls = 0.05;

double steady_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

PyObject *new_text(const char *text) {
    if (text == NULL) {
        Py_RETURN_NONE;
    }
    return PyUnicode_DecodeUTF8(text, (Py_ssize_t)strlen(text), "replace");
}

bool append_new(PyObject *list, PyObject *item) {
    bool appended = item != NULL && PyList_Append(list, item) == 0;
    Py_XDECREF(item);
    return appended;
}

int as_call(PyObject *object, void *call) {
    library_call *found = PyCapsule_GetPointer(object, capsule_name);
    *(library_call **)call = found;
    return found != NULL;
}

void call_leave_python(library_call *call) {
    call->thread = PyEval_SaveThread();
}

void call_enter_python(library_call *call) {
    PyEval_RestoreThread(call->thread);
    call->thread = NULL;
}

bool call_succeeded(library_call *call, atg_status status) {
    if (call->raised) {
        call->raised = false;
        return false;
    }
    if (status == ATG_OK) {
        return true;
    }
    /* Ctrl-C during a read shows as a failure of the stream. */
    if (PyErr_CheckSignals() == 0) {
        PyObject *exception = PyObject_CallFunction(call->error, "iN", (int)status,
                                                    new_text(atg_context_message(call->context)));
        if (exception != NULL) {
            PyErr_SetObject((PyObject *)Py_TYPE(exception), exception);
            Py_DECREF(exception);
        }
    }
    return false;
}

bool call_finish(library_call *call, atg_status status) {
    call_enter_python(call);
    return call_succeeded(call, status);
}

static bool should_stop(void *data) {
    library_call *call = data;
    if (!call->raised && call->thread != NULL &&
        steady_seconds() - call->polled > seconds_between_polls) {
        call_enter_python(call);
        call->raised = PyErr_CheckSignals() != 0;
        call_leave_python(call);
        call->polled = steady_seconds();
    }
    return call->raised;
}

static void remark(library_call *call, PyObject *list, const char *text) {
    bool outside = call->thread != NULL;
    if (outside) {
        call_enter_python(call);
    }
    call->raised = call->raised || !append_new(list, new_text(text));
    if (outside) {
        call_leave_python(call);
    }
}

static void take_note(void *data, const char *text) {
    remark(data, ((library_call *)data)->notes, text);
}

static void take_warning(void *data, const char *text) {
    remark(data, ((library_call *)data)->warnings, text);
}

static void free_call(library_call *call) {
    atg_context_free(call->context);
    Py_DECREF(call->notes);
    Py_DECREF(call->warnings);
    Py_DECREF(call->error);
    PyMem_Free(call);
}

static void drop_call(PyObject *capsule) {
    free_call(PyCapsule_GetPointer(capsule, capsule_name));
}

static PyObject *call_new(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call parts = {.polled = steady_seconds()};
    if (!PyArg_ParseTuple(arguments, "O!O!O", &PyList_Type, &parts.notes, &PyList_Type,
                          &parts.warnings, &parts.error)) {
        return NULL;
    }
    library_call *call = PyMem_Malloc(sizeof *call);
    parts.context = call != NULL ? atg_context_new() : NULL;
    if (parts.context == NULL) {
        PyMem_Free(call);
        return PyErr_NoMemory();
    }
    *call = parts;
    Py_INCREF(call->notes);
    Py_INCREF(call->warnings);
    Py_INCREF(call->error);
    atg_context_on_note(call->context, take_note, call);
    atg_context_on_warning(call->context, take_warning, call);
    atg_context_on_stop(call->context, should_stop, call);
    PyObject *capsule = PyCapsule_New(call, capsule_name, drop_call);
    if (capsule == NULL) {
        free_call(call);
    }
    return capsule;
}

static PyObject *call_set(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const char *name;
    const char *value;
    if (!PyArg_ParseTuple(arguments, "O&sy", as_call, &call, &name, &value) ||
        !call_succeeded(call, atg_context_set(call->context, name, value))) {
        return NULL;
    }
    Py_RETURN_NONE;
}

PyMethodDef call_methods[] = {
    METHOD(call_new),
    METHOD(call_set),
    {0},
};
