#include "solver.h"

#include "number.h"

static PyObject *new_pairs(const double *xy, size_t count) {
    PyObject *list = PyList_New(0);
    for (size_t i = 0; list != NULL && i < count; i++) {
        if (!append_new(list, Py_BuildValue("dd", xy[2 * i], xy[2 * i + 1]))) {
            Py_CLEAR(list);
        }
    }
    return list;
}

PyObject *new_arguments(const atg_case *asked) {
    size_t count;
    const double *xy = atg_case_points(asked, &count);
    const double *altitude = atg_case_altitude(asked);
    const double *eye = atg_case_eye(asked);
    PyObject *points = new_pairs(xy, count);
    if (eye != NULL) {
        return Py_BuildValue("N(dd)", points, eye[0], eye[1]);
    }
    if (altitude == NULL) {
        return Py_BuildValue("(N)", points);
    }
    return altitude[0] == altitude[1] ? Py_BuildValue("Nd", points, altitude[0])
                                      : Py_BuildValue("N(dd)", points, altitude[0], altitude[1]);
}

static bool add_row(atg_answer *answer, PyObject *row) {
    PyObject *x;
    PyObject *y = NULL;
    if (!PyArg_ParseTuple(row, "O|O", &x, &y)) {
        return false;
    }
    if (PyFloat_Check(x) && (y == NULL || PyFloat_Check(y))) {
        const double pair[2] = {PyFloat_AS_DOUBLE(x), y != NULL ? PyFloat_AS_DOUBLE(y) : 0};
        atg_answer_add_doubles(answer, pair, y != NULL ? 2 : 1);
        return true;
    }
    mpq_t pair[2];
    mpq_inits(pair[0], pair[1], NULL);
    bool taken = number_take(x, pair[0]) && (y == NULL || number_take(y, pair[1]));
    if (taken) {
        atg_answer_add(answer, pair[0], y != NULL ? pair[1] : NULL);
    }
    mpq_clears(pair[0], pair[1], NULL);
    return taken;
}

static bool take_reply(atg_answer *answer, PyObject *reply) {
    if (PyList_Check(reply)) {
        bool taken = true;
        for (Py_ssize_t i = 0; taken && i < PyList_GET_SIZE(reply); i++) {
            taken = add_row(answer, PyList_GET_ITEM(reply, i));
        }
        return taken;
    }
    const char *kind;
    const char *message;
    const char *log;
    if (!PyArg_ParseTuple(reply, "syy", &kind, &message, &log)) {
        return false;
    }
    atg_answer_fail(answer, kind, message, log);
    return true;
}

atg_status ask_python(void *data, const atg_case *asked, atg_answer *answer) {
    const python_solver *solver = data;
    library_call *call = solver->call;
    if (call->raised) {
        return ATG_STOPPED;
    }
    call_enter_python(call);
    PyObject *arguments = new_arguments(asked);
    PyObject *reply = arguments != NULL ? PyObject_CallObject(solver->ask, arguments) : NULL;
    call->raised = reply == NULL || !take_reply(answer, reply);
    Py_XDECREF(reply);
    Py_XDECREF(arguments);
    call_leave_python(call);
    return call->raised ? ATG_STOPPED : ATG_OK;
}
