/* Making instances, and looking into them. */
#include "handles.h"
#include "number.h"
#include "source.h"

static PyObject *instance_of_points(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_points *points;
    int ring;
    atg_instance *instance = NULL;
    bool made = PyArg_ParseTuple(arguments, "O&O&p", as_call, &call, as_points, &points, &ring) &&
                RUN(call, ring ? atg_instance_from_polygon(call->context, points, &instance)
                               : atg_instance_from_terrain(call->context, points, &instance));
    return own_instance(made, instance);
}

static PyObject *instance_doubt(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    bool done = PyArg_ParseTuple(arguments, "O&O&", as_call, &call, as_instance, &instance) &&
                RUN(call, (atg_instance_doubt(call->context, instance), ATG_OK));
    return done ? Py_NewRef(Py_None) : NULL;
}

static PyObject *instance_read(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    source from;
    if (!PyArg_ParseTuple(arguments, "O&O&", as_call, &call, as_source, &from)) {
        return NULL;
    }
    atg_instance *instance = NULL;
    bool made = RUN(call, atg_instance_read(call->context, from.stream, from.name, &instance));
    fclose(from.stream);
    return own_instance(made, instance);
}

static PyObject *instance_generate(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const char *family;
    Py_ssize_t vertices;
    unsigned long long seed;
    atg_instance *instance = NULL;
    bool made = PyArg_ParseTuple(arguments, "O&ynK", as_call, &call, &family, &vertices, &seed) &&
                RUN(call, atg_generate(call->context, family, (size_t)vertices, seed, &instance));
    return own_instance(made, instance);
}

static PyObject *families(PyObject *Py_UNUSED(module), PyObject *Py_UNUSED(arguments)) {
    PyObject *list = PyList_New(0);
    const char *name;
    const char *summary;
    for (size_t i = 0; list != NULL && atg_family(i, &name, &summary); i++) {
        if (!append_new(list, Py_BuildValue("ss", name, summary))) {
            Py_CLEAR(list);
        }
    }
    return list;
}

static PyObject *instance_without_line(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    atg_instance *copy = NULL;
    bool made = PyArg_ParseTuple(arguments, "O&O&", as_call, &call, as_instance, &instance) &&
                RUN(call, atg_instance_without_line(call->context, instance, &copy));
    return own_instance(made, copy);
}

/* The next three change an instance, so they are only for one that no user holds yet. */

static PyObject *instance_set_altitude(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    atg_instance *instance;
    mpq_t left;
    mpq_t right;
    mpq_inits(left, right, NULL);
    bool done = PyArg_ParseTuple(arguments, "O&O&O&O&", as_call, &call, as_instance, &instance,
                                 as_number, left, as_number, right) &&
                RUN(call, atg_instance_set_altitude(call->context, instance, left, right));
    mpq_clears(left, right, NULL);
    return done ? Py_NewRef(Py_None) : NULL;
}

static PyObject *instance_set_clearance(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    atg_instance *instance;
    mpq_t clearance;
    mpq_init(clearance);
    bool done = PyArg_ParseTuple(arguments, "O&O&O&", as_call, &call, as_instance, &instance,
                                 as_number, clearance) &&
                RUN(call, atg_instance_set_clearance(call->context, instance, clearance));
    mpq_clear(clearance);
    return done ? Py_NewRef(Py_None) : NULL;
}

static PyObject *instance_set_axes(PyObject *Py_UNUSED(module), PyObject *arguments) {
    atg_instance *instance;
    const char *x;
    const char *y;
    if (!PyArg_ParseTuple(arguments, "O&yy", as_instance, &instance, &x, &y)) {
        return NULL;
    }
    atg_instance_set_axis(instance, 0, x);
    atg_instance_set_axis(instance, 1, y);
    Py_RETURN_NONE;
}

static PyObject *instance_parts(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_instance *instance;
    if (!PyArg_ParseTuple(arguments, "O&", as_instance, &instance)) {
        return NULL;
    }
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_instance_up(instance, x, y);
    PyObject *parts = Py_BuildValue(
        "NN(NN)NN(NN)", lend_points(FIRST(arguments), atg_instance_vertices(instance)),
        lend_points(FIRST(arguments), atg_instance_line(instance)), new_ratio(true, x),
        new_ratio(true, y), PyBool_FromLong(atg_instance_is_polygon(instance)),
        new_text(atg_instance_source(instance)), new_text(atg_instance_axis(instance, 0)),
        new_text(atg_instance_axis(instance, 1)));
    mpq_clears(x, y, NULL);
    return parts;
}

static PyObject *instance_equal(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_instance *first;
    const atg_instance *second;
    return PyArg_ParseTuple(arguments, "O&O&", as_instance, &first, as_instance, &second)
               ? PyBool_FromLong(atg_instance_equal(first, second))
               : NULL;
}

PyMethodDef instance_methods[] = {
    METHOD(instance_of_points),
    METHOD(instance_doubt),
    METHOD(instance_read),
    METHOD(instance_generate),
    METHOD(families),
    METHOD(instance_without_line),
    METHOD(instance_set_altitude),
    METHOD(instance_set_clearance),
    METHOD(instance_set_axes),
    METHOD(instance_parts),
    METHOD(instance_equal),
    {0},
};
