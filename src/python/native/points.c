/* Lists of points, from Python's rows and back. */
#include "handles.h"
#include "number.h"

/* A row that needs no judging: two ints or finite floats. */
static bool is_plain(PyObject *row) {
    if (!(PyTuple_CheckExact(row) || PyList_CheckExact(row)) ||
        PySequence_Fast_GET_SIZE(row) != 2) {
        return false;
    }
    for (int i = 0; i < 2; i++) {
        PyObject *number = PySequence_Fast_GET_ITEM(row, i);
        if (PyFloat_Check(number) ? !isfinite(PyFloat_AS_DOUBLE(number))
                                  : !PyLong_CheckExact(number)) {
            return false;
        }
    }
    return true;
}

typedef struct {
    library_call *call;
    const atg_instance *line; /* whose line a lone x stands on; or NULL */
    PyObject *normalise;
    atg_points *points;
    mpq_t x, y;
} collector;

/* `row` is a list or tuple of two numbers, or of one if there is a line. */
static bool add_numbers(collector *c, PyObject *row) {
    atg_context *context = c->call->context;
    PyObject **numbers = PySequence_Fast_ITEMS(row);
    if (PySequence_Fast_GET_SIZE(row) == 1) {
        return number_take(numbers[0], c->x) &&
               call_succeeded(c->call, atg_guards_add(context, c->line, c->points, c->x));
    }
    if (PyFloat_Check(numbers[0]) && PyFloat_Check(numbers[1])) {
        return call_succeeded(c->call, atg_points_add_doubles(context, c->points,
                                                              PyFloat_AS_DOUBLE(numbers[0]),
                                                              PyFloat_AS_DOUBLE(numbers[1])));
    }
    return number_take(numbers[0], c->x) && number_take(numbers[1], c->y) &&
           call_succeeded(c->call, atg_points_add(context, c->points, c->x, c->y));
}

static bool add_row(collector *c, PyObject *row) {
    if (is_plain(row)) {
        return add_numbers(c, row);
    }
    PyObject *normal =
        PyObject_CallFunction(c->normalise, "On", row, (Py_ssize_t)atg_points_count(c->points));
    if (normal == NULL) {
        return false;
    }
    Py_ssize_t size = PyTuple_Check(normal) ? PyTuple_GET_SIZE(normal) : 0;
    bool fits = size == 2 || (size == 1 && c->line != NULL);
    if (!fits) {
        PyErr_SetString(PyExc_TypeError, "a row must be normalised to a pair");
    }
    bool added = fits && add_numbers(c, normal);
    Py_DECREF(normal);
    return added;
}

static PyObject *points_of_rows(PyObject *Py_UNUSED(module), PyObject *arguments) {
    collector c = {0};
    PyObject *rows;
    if (!PyArg_ParseTuple(arguments, "O&OO|O&", as_call, &c.call, &rows, &c.normalise, as_instance,
                          &c.line)) {
        return NULL;
    }
    PyObject *iterator = PyObject_GetIter(rows);
    if (iterator == NULL) {
        return NULL;
    }
    c.points = atg_points_new();
    mpq_inits(c.x, c.y, NULL);
    bool going = c.points != NULL || PyErr_NoMemory() != NULL;
    for (PyObject *row; going && (row = PyIter_Next(iterator)) != NULL;) {
        going = add_row(&c, row) && PyErr_CheckSignals() == 0;
        Py_DECREF(row);
    }
    mpq_clears(c.x, c.y, NULL);
    Py_DECREF(iterator);
    return own_points(!PyErr_Occurred(), c.points);
}

static PyObject *points_count(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_points *points;
    return PyArg_ParseTuple(arguments, "O&", as_points, &points)
               ? PyLong_FromSize_t(atg_points_count(points))
               : NULL;
}

static PyObject *points_get(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_points *points;
    Py_ssize_t index;
    if (!PyArg_ParseTuple(arguments, "O&n", as_points, &points, &index)) {
        return NULL;
    }
    if ((size_t)index >= atg_points_count(points)) {
        return PyErr_Format(PyExc_IndexError, "there is no point %zd", index);
    }
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    atg_points_get(points, (size_t)index, x, y);
    PyObject *pair = Py_BuildValue("NN", new_ratio(true, x), new_ratio(true, y));
    mpq_clears(x, y, NULL);
    return pair;
}

static PyObject *points_doubles(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_points *points;
    if (!PyArg_ParseTuple(arguments, "O&", as_points, &points)) {
        return NULL;
    }
    double pair[2];
    size_t count = atg_points_count(points);
    PyObject *bytes = PyByteArray_FromStringAndSize(NULL, (Py_ssize_t)(count * sizeof pair));
    for (size_t i = 0; bytes != NULL && i < count; i++) {
        atg_points_get_doubles(points, i, &pair[0], &pair[1]);
        memcpy(PyByteArray_AS_STRING(bytes) + i * sizeof pair, pair, sizeof pair);
        if (PyErr_CheckSignals() != 0) {
            Py_CLEAR(bytes);
        }
    }
    return bytes;
}

PyMethodDef points_methods[] = {
    METHOD(points_of_rows), METHOD(points_count), METHOD(points_get), METHOD(points_doubles), {0},
};
