/* Solutions, verdicts, staircases, and the greedy in floating point. */
#include "handles.h"
#include "number.h"
#include "source.h"

static PyObject *solve(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    atg_solution *solution = NULL;
    bool made = PyArg_ParseTuple(arguments, "O&O&", as_call, &call, as_instance, &instance) &&
                RUN(call, atg_solve(call->context, instance, &solution));
    return own_solution(made, solution);
}

static PyObject *solution_parts(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_solution *solution;
    if (!PyArg_ParseTuple(arguments, "O&", as_solution, &solution)) {
        return NULL;
    }
    PyObject *owner = FIRST(arguments);
    return Py_BuildValue("NNNn", lend_points(owner, atg_solution_guards(solution)),
                         lend_points(owner, atg_solution_witnesses(solution)),
                         lend_points(owner, atg_solution_windows(solution)),
                         (Py_ssize_t)atg_solution_rounded(solution));
}

static PyObject *doubles_needed(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    size_t count = 0;
    bool done = PyArg_ParseTuple(arguments, "O&O&", as_call, &call, as_instance, &instance) &&
                RUN(call, atg_doubles_needed(call->context, instance, &count));
    return done ? PyLong_FromSize_t(count) : NULL;
}

static PyObject *verdict_parts(const atg_verdict *verdict) {
    size_t counts[5];
    atg_verdict_counts(verdict, &counts[0], &counts[1], &counts[2]);
    atg_verdict_bounds(verdict, &counts[3], &counts[4]);
    return Py_BuildValue("NNNnnnnn", PyBool_FromLong(atg_verdict_verified(verdict)),
                         new_text(atg_verdict_rule(verdict)),
                         new_text(atg_verdict_message(verdict)), (Py_ssize_t)counts[0],
                         (Py_ssize_t)counts[1], (Py_ssize_t)counts[2], (Py_ssize_t)counts[3],
                         (Py_ssize_t)counts[4]);
}

static int as_instance_or_none(PyObject *object, void *instance) {
    return object == Py_None || as_instance(object, instance);
}

static PyObject *check(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *about = NULL;
    source from;
    if (!PyArg_ParseTuple(arguments, "O&O&O&", as_call, &call, as_instance_or_none, &about,
                          as_source, &from)) {
        return NULL;
    }
    atg_verdict *verdict = NULL;
    bool done = RUN(call, atg_check_stream(call->context, from.stream, from.name, about, &verdict));
    fclose(from.stream);
    PyObject *parts = done ? verdict_parts(verdict) : NULL;
    atg_verdict_free(verdict);
    return parts;
}

static PyObject *altitude(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    Py_ssize_t fewest;
    Py_ssize_t most;
    Py_ssize_t digits;
    atg_staircase *staircase = NULL;
    bool made = PyArg_ParseTuple(arguments, "O&O&nnn", as_call, &call, as_instance, &instance,
                                 &fewest, &most, &digits) &&
                RUN(call, atg_altitude(call->context, instance, (size_t)fewest, (size_t)most,
                                       (size_t)digits, &staircase)) &&
                RUN(call, atg_staircase_prove(call->context, instance, staircase, NULL, NULL));
    return own_staircase(made, staircase);
}

static PyObject *staircase_brackets(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_staircase *staircase;
    if (!PyArg_ParseTuple(arguments, "O&", as_staircase, &staircase)) {
        return NULL;
    }
    mpq_t lower;
    mpq_t upper;
    mpq_inits(lower, upper, NULL);
    PyObject *list = PyList_New(0);
    for (size_t step = 0; list != NULL && step < atg_staircase_steps(staircase); step++) {
        bool known = atg_staircase_bracket(staircase, step, lower, upper);
        if (!append_new(list,
                        Py_BuildValue("NN", new_ratio(known, lower), new_ratio(known, upper)))) {
            Py_CLEAR(list);
        }
    }
    mpq_clears(lower, upper, NULL);
    return list;
}

static PyObject *approx(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    Py_ssize_t bits;
    atg_points *guards = NULL;
    bool made =
        PyArg_ParseTuple(arguments, "O&O&n", as_call, &call, as_instance, &instance, &bits) &&
        RUN(call, atg_approx(call->context, instance, (size_t)bits, &guards));
    return own_points(made, guards);
}

static PyObject *precision_rows(const atg_precisions *table) {
    mpq_t tolerance;
    mpq_t error;
    mpq_inits(tolerance, error, NULL);
    PyObject *list = PyList_New(0);
    size_t bits;
    size_t guards;
    size_t gaps;
    for (size_t row = 0; list != NULL && atg_precisions_row(table, row, &bits, &guards, &gaps);
         row++) {
        PyObject *item = Py_BuildValue(
            "nnnNN", (Py_ssize_t)bits, (Py_ssize_t)guards, (Py_ssize_t)gaps,
            new_ratio(atg_precisions_least_tolerance(table, row, tolerance), tolerance),
            new_ratio(atg_precisions_largest_error(table, row, error), error));
        if (!append_new(list, item)) {
            Py_CLEAR(list);
        }
    }
    mpq_clears(tolerance, error, NULL);
    return list;
}

static PyObject *precisions(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    atg_precisions *table = NULL;
    bool done = PyArg_ParseTuple(arguments, "O&O&", as_call, &call, as_instance, &instance) &&
                RUN(call, atg_approx_precisions(call->context, instance, &table));
    PyObject *parts =
        done ? Py_BuildValue("nN", (Py_ssize_t)atg_precisions_optimum(table), precision_rows(table))
             : NULL;
    atg_precisions_free(table);
    return parts;
}

PyMethodDef solve_methods[] = {
    METHOD(solve),  METHOD(solution_parts), METHOD(doubles_needed),
    METHOD(check),  METHOD(altitude),       METHOD(staircase_brackets),
    METHOD(approx), METHOD(precisions),     {0},
};
