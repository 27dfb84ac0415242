/* What the Python bindings share. They trust the arrays that Python packs for them, but never the text. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "kernel.h"

extern PyType_Spec scanner_spec;
bool add_lexicon(PyObject *module);
