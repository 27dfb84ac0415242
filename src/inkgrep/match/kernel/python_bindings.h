/* What the Python bindings share. They check memory bounds no further than sizes: native.py is their only caller. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "kernel.h"

extern PyType_Spec scanner_spec;
