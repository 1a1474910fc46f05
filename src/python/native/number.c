/* Long integers go through hex, which takes linear time and which Python does not limit. */
#include "number.h"

static bool integer_take(PyObject *integer, mpz_ptr value) {
    int overflow;
    long small = PyLong_AsLongAndOverflow(integer, &overflow);
    if (overflow == 0) {
        mpz_set_si(value, small);
        return small != -1 || !PyErr_Occurred();
    }
    PyObject *hex = PyNumber_ToBase(integer, 16);
    const char *digits = hex != NULL ? PyUnicode_AsUTF8(hex) : NULL;
    if (digits != NULL) {
        mpz_set_str(value, digits, 0);
    }
    Py_XDECREF(hex);
    return digits != NULL;
}

static PyObject *new_integer(mpz_srcptr value) {
    if (mpz_fits_slong_p(value)) {
        return PyLong_FromLong(mpz_get_si(value));
    }
    char *digits = PyMem_Malloc(mpz_sizeinbase(value, 16) + 2);
    if (digits == NULL) {
        return PyErr_NoMemory();
    }
    PyObject *integer = PyLong_FromString(mpz_get_str(digits, 16, value), NULL, 16);
    PyMem_Free(digits);
    return integer;
}

bool number_take(PyObject *number, mpq_ptr value) {
    if (PyFloat_Check(number) && isfinite(PyFloat_AS_DOUBLE(number))) {
        mpq_set_d(value, PyFloat_AS_DOUBLE(number));
        return true;
    }
    if (!PyTuple_Check(number) || PyTuple_GET_SIZE(number) != 2) {
        mpz_set_ui(mpq_denref(value), 1);
        return integer_take(number, mpq_numref(value));
    }
    if (!integer_take(PyTuple_GET_ITEM(number, 0), mpq_numref(value)) ||
        !integer_take(PyTuple_GET_ITEM(number, 1), mpq_denref(value))) {
        return false;
    }
    if (mpz_sgn(mpq_denref(value)) <= 0) {
        PyErr_SetString(PyExc_ValueError, "a denominator must be positive");
        return false;
    }
    /* Somebody else's rational type need not keep its values reduced. */
    mpq_canonicalize(value);
    return true;
}

int as_number(PyObject *number, void *value) {
    return number_take(number, value);
}

PyObject *new_ratio(bool known, mpq_srcptr value) {
    if (!known) {
        Py_RETURN_NONE;
    }
    return Py_BuildValue("NN", new_integer(mpq_numref(value)), new_integer(mpq_denref(value)));
}

static PyObject *number_parse(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const char *text;
    mpq_t value;
    mpq_init(value);
    bool done = PyArg_ParseTuple(arguments, "O&y", as_call, &call, &text) &&
                call_succeeded(call, atg_parse_number(call->context, text, value));
    PyObject *ratio = done ? new_ratio(true, value) : NULL;
    mpq_clear(value);
    return ratio;
}

static PyObject *number_brief(PyObject *Py_UNUSED(module), PyObject *arguments) {
    char text[ATG_NUMBER_SIZE];
    mpq_t value;
    mpq_init(value);
    bool done = PyArg_ParseTuple(arguments, "O&", as_number, value);
    PyObject *brief = done ? new_text(atg_number_brief(text, value)) : NULL;
    mpq_clear(value);
    return brief;
}

PyMethodDef number_methods[] = {
    METHOD(number_parse),
    METHOD(number_brief),
    {0},
};
