/* What the Python bindings share. They trust the arrays that Python packs for them, but never the text. */
#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "kernel.h"

extern PyType_Spec scanner_spec;
extern PyMethodDef line_functions[];
bool add_lexicon(PyObject *module);

enum { LONGEST_TEXT = 1 << 30 };

static inline RejectCache reject_cache_in(const Py_buffer *table) {
    return (RejectCache){table->buf, (size_t)table->len / sizeof(uint64_t)};
}
