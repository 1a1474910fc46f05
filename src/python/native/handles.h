/* The library's objects as capsules, each named after its type so that none is mistaken. */
#ifndef NATIVE_HANDLES_H
#define NATIVE_HANDLES_H

#include "call.h"

/* Defines, for the type atg_KIND:
 *   as_KIND    a converter for PyArg_ParseTuple's O&;
 *   own_KIND   a capsule that frees the object, or NULL with the object freed if it was not `made`;
 *   lend_KIND  a capsule for a part of `owner`, which it keeps alive; None for NULL. */
#define HANDLE(kind)                                                                               \
    static inline int as_##kind(PyObject *object, void *pointer) {                                 \
        atg_##kind *found = PyCapsule_GetPointer(object, "atg." #kind);                            \
        *(atg_##kind **)pointer = found;                                                           \
        return found != NULL;                                                                      \
    }                                                                                              \
    static inline void drop_##kind(PyObject *capsule) {                                            \
        atg_##kind##_free(PyCapsule_GetPointer(capsule, "atg." #kind));                            \
    }                                                                                              \
    static inline PyObject *own_##kind(bool made, atg_##kind *pointer) {                           \
        PyObject *capsule = made ? PyCapsule_New(pointer, "atg." #kind, drop_##kind) : NULL;       \
        if (capsule == NULL) {                                                                     \
            atg_##kind##_free(pointer);                                                            \
        }                                                                                          \
        return capsule;                                                                            \
    }                                                                                              \
    static inline PyObject *lend_##kind(PyObject *owner, const atg_##kind *pointer) {              \
        return lend(owner, pointer, "atg." #kind);                                                 \
    }

static inline void drop_owner(PyObject *capsule) {
    Py_XDECREF((PyObject *)PyCapsule_GetContext(capsule));
}

static inline PyObject *lend(PyObject *owner, const void *pointer, const char *name) {
    if (pointer == NULL) {
        Py_RETURN_NONE;
    }
    PyObject *capsule = PyCapsule_New((void *)pointer, name, drop_owner);
    if (capsule != NULL && PyCapsule_SetContext(capsule, owner) == 0) {
        Py_INCREF(owner);
    }
    return capsule;
}

/* The first argument, which owns what an accessor lends. */
#define FIRST(arguments) PyTuple_GET_ITEM(arguments, 0)

HANDLE(points)
HANDLE(instance)
HANDLE(solution)
HANDLE(findings)
HANDLE(view)
HANDLE(staircase)
HANDLE(case)
HANDLE(trial)
HANDLE(campaign)

extern PyMethodDef points_methods[];
extern PyMethodDef array_methods[];
extern PyMethodDef instance_methods[];
extern PyMethodDef solve_methods[];
extern PyMethodDef sight_methods[];
extern PyMethodDef text_methods[];
extern PyMethodDef crosscheck_methods[];
extern PyMethodDef watch_methods[];

#endif
