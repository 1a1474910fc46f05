/* What an eye sees, and what somebody's guards miss. */
#include "handles.h"
#include "number.h"
#include "source.h"

static PyObject *view(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    int above;
    atg_view *found = NULL;
    mpq_t x;
    mpq_t y;
    mpq_inits(x, y, NULL);
    bool made = PyArg_ParseTuple(arguments, "O&O&O&O&p", as_call, &call, as_instance, &instance,
                                 as_number, x, as_number, y, &above) &&
                RUN(call, above ? atg_view_above(call->context, instance, x, y, &found)
                                : atg_view_from(call->context, instance, x, y, &found));
    mpq_clears(x, y, NULL);
    return own_view(made, found);
}

static PyObject *view_parts(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_view *found;
    if (!PyArg_ParseTuple(arguments, "O&", as_view, &found)) {
        return NULL;
    }
    PyObject *vertices = PyList_New(0);
    for (size_t i = 0; vertices != NULL && i < atg_points_count(atg_view_seen(found)) / 2; i++) {
        size_t first;
        size_t last;
        atg_view_seen_vertices(found, i, &first, &last);
        if (!append_new(vertices, Py_BuildValue("nn", (Py_ssize_t)first, (Py_ssize_t)last))) {
            Py_CLEAR(vertices);
        }
    }
    PyObject *owner = FIRST(arguments);
    return Py_BuildValue("NNNNN", lend_points(owner, atg_view_eye(found)),
                         lend_points(owner, atg_view_seen(found)), vertices,
                         lend_points(owner, atg_view_seen_line(found)),
                         lend_points(owner, atg_view_polygon(found)));
}

static PyObject *guards_read(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    source from;
    if (!PyArg_ParseTuple(arguments, "O&O&O&", as_call, &call, as_instance, &instance, as_source,
                          &from)) {
        return NULL;
    }
    atg_points *guards = NULL;
    bool made =
        RUN(call, atg_guards_read(call->context, instance, from.stream, from.name, &guards));
    fclose(from.stream);
    return own_points(made, guards);
}

static PyObject *audit(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    const atg_points *guards;
    atg_findings *findings = NULL;
    mpq_t tolerance;
    mpq_init(tolerance);
    bool made = PyArg_ParseTuple(arguments, "O&O&O&O&", as_call, &call, as_instance, &instance,
                                 as_points, &guards, as_number, tolerance) &&
                RUN(call, atg_audit(call->context, instance, guards, tolerance, &findings));
    mpq_clear(tolerance);
    return own_findings(made, findings);
}

/* The indices of those of `count` guards that have the property. */
static PyObject *guards_that(bool (*are)(const atg_findings *, size_t),
                             const atg_findings *findings, size_t count) {
    PyObject *list = PyList_New(0);
    for (size_t i = 0; list != NULL && i < count; i++) {
        if (are(findings, i) && !append_new(list, PyLong_FromSize_t(i))) {
            Py_CLEAR(list);
        }
    }
    return list;
}

static PyObject *findings_parts(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_findings *findings;
    const atg_points *guards;
    if (!PyArg_ParseTuple(arguments, "O&O&", as_findings, &findings, as_points, &guards)) {
        return NULL;
    }
    mpq_t least;
    mpq_init(least);
    PyObject *parts = Py_BuildValue(
        "(NNN)nnNNNN", PyBool_FromLong(atg_findings_passed(findings)),
        PyBool_FromLong(atg_findings_covers(findings)),
        PyBool_FromLong(atg_findings_covers_within_tolerance(findings)),
        (Py_ssize_t)atg_findings_optimum(findings), (Py_ssize_t)atg_findings_lower_bound(findings),
        new_ratio(atg_findings_least_tolerance(findings, least), least),
        lend_points(FIRST(arguments), atg_findings_gaps(findings)),
        guards_that(atg_findings_off_line, findings, atg_points_count(guards)),
        guards_that(atg_findings_redundant, findings, atg_points_count(guards)));
    mpq_clear(least);
    return parts;
}

static PyObject *new_blocker(const atg_findings *findings, size_t gap, bool after) {
    size_t guard;
    size_t vertex;
    return atg_findings_gap_blocker(findings, gap, after, &guard, &vertex)
               ? Py_BuildValue("nn", (Py_ssize_t)guard, (Py_ssize_t)vertex)
               : Py_NewRef(Py_None);
}

static PyObject *findings_gap(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_findings *findings;
    Py_ssize_t index;
    if (!PyArg_ParseTuple(arguments, "O&n", as_findings, &findings, &index)) {
        return NULL;
    }
    size_t gap = (size_t)index;
    if (gap >= atg_points_count(atg_findings_gaps(findings)) / 2) {
        return PyErr_Format(PyExc_IndexError, "there is no gap %zd", index);
    }
    mpq_t length;
    mpq_init(length);
    atg_findings_gap_length(findings, gap, length);
    PyObject *parts = Py_BuildValue(
        "Nn(NN)", new_ratio(true, length), (Py_ssize_t)atg_findings_gap_edge(findings, gap),
        new_blocker(findings, gap, false), new_blocker(findings, gap, true));
    mpq_clear(length);
    return parts;
}

PyMethodDef sight_methods[] = {
    METHOD(view),  METHOD(view_parts),     METHOD(guards_read),
    METHOD(audit), METHOD(findings_parts), METHOD(findings_gap),
    {0},
};
