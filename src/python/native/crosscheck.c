/* Campaigns, cases and trials. */
#include "handles.h"
#include "number.h"
#include "solver.h"
#include "text.h"

static atg_status start(python_solver *solver, atg_campaign **campaign) {
    return atg_campaign_new(solver->call->context, solver->ask != Py_None ? ask_python : NULL,
                            solver, campaign);
}

/* The campaign that this returns has outlived its solver, and is only looked into. */
static PyObject *campaign_run(PyObject *Py_UNUSED(module), PyObject *arguments) {
    python_solver solver;
    atg_campaign *campaign = NULL;
    bool made = PyArg_ParseTuple(arguments, "O&O", as_call, &solver.call, &solver.ask) &&
                RUN(solver.call, start(&solver, &campaign)) &&
                RUN(solver.call, atg_campaign_run(solver.call->context, campaign));
    return own_campaign(made, campaign);
}

static PyObject *campaign_figure(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_campaign *campaign;
    const char *name;
    return PyArg_ParseTuple(arguments, "O&s", as_campaign, &campaign, &name)
               ? PyFloat_FromDouble(atg_campaign_figure(campaign, name))
               : NULL;
}

static PyObject *campaign_parts(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_campaign *campaign;
    if (!PyArg_ParseTuple(arguments, "O&", as_campaign, &campaign)) {
        return NULL;
    }
    PyObject *failures = PyList_New(0);
    const atg_trial *trial;
    for (size_t i = 0; failures != NULL && (trial = atg_campaign_failure(campaign, i)) != NULL;
         i++) {
        if (!append_new(failures, lend_trial(FIRST(arguments), trial))) {
            Py_CLEAR(failures);
        }
    }
    mpq_t tolerance;
    mpq_init(tolerance);
    PyObject *parts =
        Py_BuildValue("NNN", PyBool_FromLong(atg_campaign_passed(campaign)),
                      new_ratio(atg_campaign_tolerance(campaign, tolerance), tolerance), failures);
    mpq_clear(tolerance);
    return parts;
}

static PyObject *case_new(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const atg_instance *instance;
    const char *saved;
    atg_case *asked = NULL;
    bool made =
        PyArg_ParseTuple(arguments, "O&O&y", as_call, &call, as_instance, &instance, &saved) &&
        RUN(call, atg_case_new(call->context, instance, saved, &asked));
    return own_case(made, asked);
}

static PyObject *case_replay(PyObject *Py_UNUSED(module), PyObject *arguments) {
    python_solver solver;
    const atg_case *asked;
    int shrink;
    if (!PyArg_ParseTuple(arguments, "O&OO&p", as_call, &solver.call, &solver.ask, as_case, &asked,
                          &shrink)) {
        return NULL;
    }
    library_call *call = solver.call;
    atg_campaign *campaign = NULL;
    atg_trial *trial = NULL;
    bool made = RUN(call, start(&solver, &campaign)) &&
                RUN(call, atg_campaign_replay(call->context, campaign, asked, &trial));
    if (made && shrink && atg_trial_failed(trial)) {
        made = RUN(call, atg_campaign_shrink(call->context, campaign, trial));
    }
    atg_campaign_free(campaign);
    return own_trial(made, trial);
}

static PyObject *trial_verdict(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_trial *trial;
    return PyArg_ParseTuple(arguments, "O&", as_trial, &trial)
               ? Py_BuildValue("NsNNN", PyBool_FromLong(atg_trial_failed(trial)),
                               atg_trial_kind(trial), PyBool_FromLong(atg_trial_marginal(trial)),
                               new_text(atg_trial_message(trial)), new_text(atg_trial_log(trial)))
               : NULL;
}

static PyObject *trial_case(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_trial *trial;
    if (!PyArg_ParseTuple(arguments, "O&", as_trial, &trial)) {
        return NULL;
    }
    PyObject *owner = FIRST(arguments);
    const atg_case *asked = atg_trial_case(trial);
    return Py_BuildValue("sNNNN", atg_case_task(asked),
                         lend_instance(owner, atg_case_instance(asked)), new_arguments(asked),
                         lend_points(owner, atg_trial_answer(trial)),
                         lend_points(owner, atg_trial_right_answer(trial)));
}

static PyObject *trial_record(PyObject *Py_UNUSED(module), PyObject *arguments) {
    const atg_trial *trial;
    if (!PyArg_ParseTuple(arguments, "O&", as_trial, &trial)) {
        return NULL;
    }
    size_t total;
    const uint64_t *all = atg_trial_seeds(trial, &total);
    PyObject *seeds = PyList_New(0);
    for (size_t i = 0; seeds != NULL && i < total; i++) {
        if (!append_new(seeds, PyLong_FromUnsignedLongLong(all[i]))) {
            Py_CLEAR(seeds);
        }
    }
    PyObject *families = seeds != NULL ? PyList_New(0) : NULL;
    const char *name;
    uint64_t count;
    for (size_t i = 0; families != NULL && atg_trial_family(trial, i, &name, &count); i++) {
        if (!append_new(families, Py_BuildValue("sK", name, (unsigned long long)count))) {
            Py_CLEAR(families);
        }
    }
    return Py_BuildValue("KNN", (unsigned long long)atg_trial_number(trial), seeds, families);
}

typedef struct {
    library_call *call;
    const atg_trial *trial;
} saved_trial;

static atg_status write_trial(void *data, FILE *stream) {
    const saved_trial *s = data;
    return atg_trial_write(s->call->context, s->trial, NULL, stream);
}

static PyObject *trial_text(PyObject *Py_UNUSED(module), PyObject *arguments) {
    saved_trial s;
    return PyArg_ParseTuple(arguments, "O&O&", as_call, &s.call, as_trial, &s.trial)
               ? new_written(s.call, write_trial, &s)
               : NULL;
}

PyMethodDef crosscheck_methods[] = {
    METHOD(campaign_run),   METHOD(campaign_figure),
    METHOD(campaign_parts), METHOD(case_new),
    METHOD(case_replay),    METHOD(trial_verdict),
    METHOD(trial_case),     METHOD(trial_record),
    METHOD(trial_text),     {0},
};
