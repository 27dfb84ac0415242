#include "python_bindings.h"

static PyObject *paths(PyObject *module, PyObject *unused) {
    (void)module, (void)unused;
    PyObject *names = PyList_New(0);
    for (const VectorPath *const *path = vector_paths; names && *path; path++) {
        if (!(*path)->supported()) continue;
        PyObject *name = PyUnicode_FromString((*path)->name);
        if (!name || PyList_Append(names, name) < 0) Py_CLEAR(names);
        Py_XDECREF(name);
    }
    return names;
}

/* Adds a candidate to a reject cache's table, or else asks for it there. */
static PyObject *consult(PyObject *arguments, bool adds) {
    Py_buffer table;
    const uint8_t *bytes;
    Py_ssize_t size;
    Match match;
    if (!PyArg_ParseTuple(arguments, "w*y#(iiii)", &table, &bytes, &size, &match.start, &match.end, &match.pattern,
                          &match.cost))
        return NULL;
    const RejectCache cache = reject_cache_in(&table);
    const bool fits = size <= LONGEST_TEXT && 0 <= match.start && match.start < match.end && match.end <= size;
    const bool holds = fits && !adds && is_rejected(cache, bytes, (int32_t)size, match);
    if (fits && adds && cache.count) reject(cache, bytes, (int32_t)size, match);
    PyBuffer_Release(&table);
    if (!fits) return PyErr_Format(PyExc_ValueError, "the candidate is not in the text");
    return adds ? Py_NewRef(Py_None) : PyBool_FromLong(holds);
}

static PyObject *add_reject(PyObject *module, PyObject *arguments) { return (void)module, consult(arguments, true); }
static PyObject *ask_reject(PyObject *module, PyObject *arguments) { return (void)module, consult(arguments, false); }

static PyMethodDef functions[] = {
    {"reject", add_reject, METH_VARARGS, "Adds a candidate to the table of a reject cache."},
    {"is_rejected", ask_reject, METH_VARARGS, "Whether the table of a reject cache holds a candidate like this."},
    {"paths", paths, METH_NOARGS, "The vector paths that this processor can run, fastest first."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "inkgrep.native._kernel", .m_size = -1,
                                 .m_methods = functions};

static bool add_type(PyObject *module, PyType_Spec *spec) {
    PyObject *type = PyType_FromSpec(spec);
    bool added = type && PyModule_AddType(module, (PyTypeObject *)type) == 0;
    Py_XDECREF(type);
    return added;
}

PyMODINIT_FUNC PyInit__kernel(void) {
    PyObject *module = PyModule_Create(&definition);
    if (module && !(add_type(module, &scanner_spec) && add_lexicon(module) && add_score(module))) Py_CLEAR(module);
    PyMethodDef *const parts[] = {aside_functions, file_functions, line_functions, match_functions};
    for (size_t i = 0; module && i < sizeof parts / sizeof *parts; i++)
        if (PyModule_AddFunctions(module, parts[i]) < 0) Py_CLEAR(module);
    return module;
}
