/* What the Python bindings share. They trust the arrays that Python packs for them, but never the text. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "scan/scan.h"

extern PyMethodDef aside_functions[];
extern PyType_Spec scanner_spec;
extern PyMethodDef file_functions[], line_functions[], match_functions[];
bool add_lexicon(PyObject *module);
bool add_score(PyObject *module);

/* For a function that is called so often that to parse its arguments would be most of its work. */
#define FAST(name, doc) {#name, (PyCFunction)(void (*)(void))name, METH_FASTCALL, doc}

/* A letter for each argument: y bytes, U str, i int, f float, D dict, L list, T a type of tuple, O anything. */
static inline bool has_types(PyObject *const *arguments, Py_ssize_t count, const char *types) {
    bool fit = (size_t)count == strlen(types);
    for (Py_ssize_t i = 0; fit && i < count; i++) {
        PyObject *each = arguments[i];
        switch (types[i]) {
        case 'y': fit = PyBytes_Check(each); break;
        case 'U': fit = PyUnicode_Check(each); break;
        case 'i': fit = PyLong_Check(each); break;
        case 'f': fit = PyFloat_Check(each); break;
        case 'D': fit = PyDict_Check(each); break;
        case 'L': fit = PyList_Check(each); break;
        case 'T': fit = PyType_Check(each) && PyType_IsSubtype((PyTypeObject *)each, &PyTuple_Type); break;
        }
    }
    return fit || PyErr_Format(PyExc_TypeError, "expected arguments of the types %s", types);
}

enum { LONGEST_TEXT = 1 << 30 };

static inline RejectCache reject_cache_in(const Py_buffer *table) {
    return (RejectCache){table->buf, (size_t)table->len / sizeof(uint64_t)};
}
