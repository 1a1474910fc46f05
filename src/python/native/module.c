/* atg._native: the public API of libatg, function by function. The package gives it its shape. */
#include "handles.h"
#include "number.h"

static int fill_module(PyObject *module) {
    PyMethodDef *const tables[] = {
        call_methods,  number_methods, points_methods, array_methods,      instance_methods,
        solve_methods, sight_methods,  text_methods,   crosscheck_methods, watch_methods,
    };
    for (size_t i = 0; i < Py_ARRAY_LENGTH(tables); i++) {
        if (PyModule_AddFunctions(module, tables[i]) != 0) {
            return -1;
        }
    }
    return PyModule_AddStringConstant(module, "version", atg_version());
}

PyMODINIT_FUNC PyInit__native(void);

PyMODINIT_FUNC PyInit__native(void) {
    static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "atg._native"};
    PyObject *module = PyModule_Create(&definition);
    if (module != NULL && fill_module(module) != 0) {
        Py_CLEAR(module);
    }
    return module;
}
