/* What the functions on tables share. */
#include "../python_bindings.h"
#include "rows.h"

#define ROWS(buffer, Row) ((buffer).len / (Py_ssize_t)sizeof(Row))

static inline bool is_span(int64_t start, int64_t end, Py_ssize_t size) {
    if (0 <= start && start <= end && end <= size) return true;
    return PyErr_Format(PyExc_ValueError, "the span is out of range"), false;
}
