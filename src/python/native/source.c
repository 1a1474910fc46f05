#include "source.h"

#include <fcntl.h>
#include <unistd.h>

static FILE *open_descriptor(int descriptor) {
    int copy = fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
    FILE *stream = copy >= 0 ? fdopen(copy, "rb") : NULL;
    if (stream == NULL && copy >= 0) {
        close(copy);
    }
    return stream;
}

/* Not every C library opens a buffer of no bytes. */
static FILE *open_bytes(PyObject *bytes) {
    size_t size = (size_t)PyBytes_GET_SIZE(bytes);
    return size > 0 ? fmemopen(PyBytes_AS_STRING(bytes), size, "rb") : fopen("/dev/null", "rb");
}

int as_source(PyObject *pair, void *opened) {
    source *s = opened;
    PyObject *content;
    if (!PyArg_ParseTuple(pair, "yO", &s->name, &content)) {
        return 0;
    }
    int descriptor = PyBytes_Check(content) ? 0 : PyObject_AsFileDescriptor(content);
    if (descriptor < 0) {
        return 0;
    }
    s->stream = PyBytes_Check(content) ? open_bytes(content) : open_descriptor(descriptor);
    if (s->stream == NULL) {
        PyErr_SetFromErrno(PyExc_OSError);
    }
    return s->stream != NULL;
}
