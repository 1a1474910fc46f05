/* Points from an array of shape (n, 2), read in place through the buffer protocol. */
#include "handles.h"

typedef enum { ITEM_OTHER, ITEM_SIGNED, ITEM_UNSIGNED, ITEM_FLOAT } item_kind;

typedef struct {
    item_kind kind;
    size_t size;
    bool big_endian;
} item_format;

/* From a format of the struct module. Any that is not a plain number is left to Python. */
static item_format format_of(const Py_buffer *array) {
    const char *code = array->format != NULL ? array->format : "B";
    item_format format = {ITEM_OTHER, (size_t)array->itemsize, PY_BIG_ENDIAN};
    if (*code != '\0' && strchr("@=<>!", *code) != NULL) {
        format.big_endian = *code == '>' || *code == '!' || (*code != '<' && PY_BIG_ENDIAN);
        code++;
    }
    if (strlen(code) == 1 && format.size >= 1 && format.size <= sizeof(uint64_t)) {
        format.kind = strchr("bhilqn", *code) != NULL   ? ITEM_SIGNED
                      : strchr("BHILQN", *code) != NULL ? ITEM_UNSIGNED
                      : strchr("fd", *code) != NULL     ? ITEM_FLOAT
                                                        : ITEM_OTHER;
    }
    return format;
}

/* The item's bytes as one word; a signed integer's sign fills the rest. */
static uint64_t load_word(const unsigned char *item, item_format format) {
    uint64_t word = 0;
    if (format.size == sizeof word) {
        memcpy(&word, item, sizeof word);
        return format.big_endian == PY_BIG_ENDIAN ? word : __builtin_bswap64(word);
    }
    for (size_t i = 0; i < format.size; i++) {
        unsigned char byte = item[format.big_endian ? i : format.size - 1 - i];
        if (i == 0 && format.kind == ITEM_SIGNED && byte >= 0x80) {
            word = UINT64_MAX;
        }
        word = word << 8 | byte;
    }
    return word;
}

static double float_of(uint64_t word, size_t size) {
    uint32_t half = (uint32_t)word;
    float single;
    double value;
    memcpy(&single, &half, sizeof single);
    memcpy(&value, &word, sizeof value);
    return size == sizeof single ? single : value;
}

static atg_status add_row(atg_context *context, atg_points *points, const uint64_t words[2],
                          item_format format, mpq_t pair[2]) {
    if (format.kind == ITEM_FLOAT) {
        return atg_points_add_doubles(context, points, float_of(words[0], format.size),
                                      float_of(words[1], format.size));
    }
    for (int i = 0; i < 2; i++) {
        if (format.kind == ITEM_SIGNED) {
            mpq_set_si(pair[i], (long)words[i], 1);
        } else {
            mpq_set_ui(pair[i], words[i], 1);
        }
    }
    return atg_points_add(context, points, pair[0], pair[1]);
}

static atg_status add_rows(atg_context *context, atg_points *points, const Py_buffer *array,
                           Py_ssize_t from, Py_ssize_t to) {
    item_format format = format_of(array);
    Py_ssize_t across = array->strides != NULL ? array->strides[1] : array->itemsize;
    Py_ssize_t down = array->strides != NULL ? array->strides[0] : 2 * array->itemsize;
    mpq_t pair[2];
    mpq_inits(pair[0], pair[1], NULL);
    atg_status status = ATG_OK;
    for (Py_ssize_t i = from; status == ATG_OK && i < to; i++) {
        const unsigned char *row = (const unsigned char *)array->buf + i * down;
        const uint64_t words[2] = {load_word(row, format), load_word(row + across, format)};
        status = add_row(context, points, words, format, pair);
    }
    mpq_clears(pair[0], pair[1], NULL);
    return status;
}

static PyObject *collect(library_call *call, const Py_buffer *array) {
    enum { ROWS_BETWEEN_SIGNALS = 1 << 20 };
    atg_points *points = atg_points_new();
    bool going = points != NULL || PyErr_NoMemory() != NULL;
    for (Py_ssize_t from = 0; going && from < array->shape[0]; from += ROWS_BETWEEN_SIGNALS) {
        Py_ssize_t to = Py_MIN(from + ROWS_BETWEEN_SIGNALS, array->shape[0]);
        going = RUN(call, add_rows(call->context, points, array, from, to)) &&
                PyErr_CheckSignals() == 0;
    }
    return own_points(going, points);
}

static PyObject *points_of_array(PyObject *Py_UNUSED(module), PyObject *arguments) {
    library_call *call;
    PyObject *object;
    Py_buffer array;
    if (!PyArg_ParseTuple(arguments, "O&O", as_call, &call, &object)) {
        return NULL;
    }
    if (PyObject_GetBuffer(object, &array, PyBUF_RECORDS_RO) != 0) {
        PyErr_Clear();
        Py_RETURN_NONE;
    }
    bool readable = array.ndim == 2 && array.shape[1] == 2 && format_of(&array).kind != ITEM_OTHER;
    PyObject *points = readable ? collect(call, &array) : Py_NewRef(Py_None);
    PyBuffer_Release(&array);
    return points;
}

PyMethodDef array_methods[] = {
    METHOD(points_of_array),
    {0},
};
