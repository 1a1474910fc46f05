/* What the library writes: instances, certificates and pictures, as bytes; and saving those. */
#include "text.h"

#include "handles.h"

PyObject *new_written(library_call *call, atg_write_fn *writer, void *data) {
    char *bytes = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&bytes, &size);
    if (stream == NULL) {
        return PyErr_NoMemory();
    }
    bool written = RUN(call, writer(data, stream));
    bool whole = fclose(stream) == 0;
    PyObject *text = !written ? NULL
                     : whole  ? PyBytes_FromStringAndSize(bytes, (Py_ssize_t)size)
                              : PyErr_NoMemory();
    free(bytes);
    return text;
}

/* An instance, and whatever else is to be written with it. */
typedef struct {
    library_call *call;
    const char *format;
    const char *name;
    const atg_instance *instance;
    const atg_points *guards;
    const atg_points *witnesses;
    const atg_solution *solution;
    const atg_findings *findings;
    const atg_view *view;
    const atg_staircase *staircase;
    Py_ssize_t fewest;
    const atg_trial *trial;
} subject;

static atg_status write_instance(void *data, FILE *stream) {
    const subject *s = data;
    return atg_instance_write(s->call->context, s->instance, s->format, stream);
}

static PyObject *instance_text(PyObject *Py_UNUSED(module), PyObject *arguments) {
    subject s = {0};
    return PyArg_ParseTuple(arguments, "O&O&y", as_call, &s.call, as_instance, &s.instance,
                            &s.format)
               ? new_written(s.call, write_instance, &s)
               : NULL;
}

static atg_status write_certificate(void *data, FILE *stream) {
    const subject *s = data;
    return atg_write_certificate(s->call->context, s->instance, s->guards, s->witnesses, stream);
}

static PyObject *certificate_text(PyObject *Py_UNUSED(module), PyObject *arguments) {
    subject s = {0};
    return PyArg_ParseTuple(arguments, "O&O&O&O&", as_call, &s.call, as_instance, &s.instance,
                            as_points, &s.guards, as_points, &s.witnesses)
               ? new_written(s.call, write_certificate, &s)
               : NULL;
}

static atg_status draw(const subject *s, const atg_picture *picture, FILE *stream) {
    atg_context *context = s->call->context;
    if (s->trial != NULL) {
        return atg_draw_trial(context, picture, s->trial, stream);
    }
    if (s->solution != NULL) {
        return atg_draw_solution(context, picture, s->instance, s->solution, stream);
    }
    if (s->findings != NULL) {
        return atg_draw_audit(context, picture, s->instance, s->guards, s->findings, stream);
    }
    if (s->view != NULL) {
        return atg_draw_view(context, picture, s->instance, s->view, stream);
    }
    if (s->staircase != NULL) {
        return atg_draw_staircase(context, picture, s->instance, s->staircase, (size_t)s->fewest,
                                  stream);
    }
    return atg_draw_instance(context, picture, s->instance, stream);
}

static atg_status write_picture(void *data, FILE *stream) {
    const subject *s = data;
    atg_picture *picture;
    atg_status status =
        atg_picture_new(s->call->context, s->format, *s->name != '\0' ? s->name : NULL, &picture);
    if (status == ATG_OK) {
        status = draw(s, picture, stream);
    }
    atg_picture_free(picture);
    return status;
}

static PyObject *picture_text(PyObject *Py_UNUSED(module), PyObject *arguments,
                              PyObject *keywords) {
    static char *names[] = {"",       "",     "",          "instance", "solution", "findings",
                            "guards", "view", "staircase", "fewest",   "trial",    NULL};
    subject s = {0};
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "O&yy|$O&O&O&O&O&O&nO&", names, as_call,
                                     &s.call, &s.format, &s.name, as_instance, &s.instance,
                                     as_solution, &s.solution, as_findings, &s.findings, as_points,
                                     &s.guards, as_view, &s.view, as_staircase, &s.staircase,
                                     &s.fewest, as_trial, &s.trial)) {
        return NULL;
    }
    if ((s.trial == NULL && s.instance == NULL) || (s.findings != NULL && s.guards == NULL)) {
        return PyErr_Format(PyExc_TypeError, "a part of the picture is missing");
    }
    return new_written(s.call, write_picture, &s);
}

typedef struct {
    const char *bytes;
    Py_ssize_t size;
} contents;

/* A failure stays in the stream, where atg_save finds it. */
static atg_status write_contents(void *data, FILE *stream) {
    const contents *c = data;
    fwrite(c->bytes, 1, (size_t)c->size, stream);
    return ATG_OK;
}

static PyObject *save(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    const char *path;
    contents c;
    bool done = PyArg_ParseTuple(arguments, "O&yy#", as_call, &call, &path, &c.bytes, &c.size) &&
                RUN(call, atg_save(call->context, path, write_contents, &c));
    return done ? Py_NewRef(Py_None) : NULL;
}

PyMethodDef text_methods[] = {
    METHOD(instance_text),
    METHOD(certificate_text),
    {"picture_text", (PyCFunction)(void (*)(void))picture_text, METH_VARARGS | METH_KEYWORDS, NULL},
    METHOD(save),
    {0},
};
