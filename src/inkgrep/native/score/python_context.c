/* The text around a candidate, cut into words. native/plain/context.py has the same as regular expressions. */
#include "../python_bindings.h"
#include "../scan/surroundings.h"

enum { SOFT_HYPHEN = 0xAD };

static PyObject *piece(const uint8_t *bytes, Py_ssize_t start, Py_ssize_t end) {
    return PyUnicode_DecodeUTF8((const char *)bytes + start, end - start, "ignore");
}

static PyObject *triple(PyTypeObject *type, PyObject *first, PyObject *second, PyObject *third) {
    PyObject *made = !(first && second && third) ? NULL : type ? type->tp_alloc(type, 3) : PyTuple_New(3);
    if (!made) return Py_XDECREF(first), Py_XDECREF(second), Py_XDECREF(third), NULL;
    PyTuple_SET_ITEM(made, 0, first), PyTuple_SET_ITEM(made, 1, second), PyTuple_SET_ITEM(made, 2, third);
    return made;
}

static PyObject *unspaced_around(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
    (void)module;
    if (!has_types(arguments, count, "yii")) return NULL;
    const uint8_t *bytes = (const uint8_t *)PyBytes_AS_STRING(arguments[0]);
    const Py_ssize_t size = PyBytes_GET_SIZE(arguments[0]);
    const Py_ssize_t start = PyLong_AsSsize_t(arguments[1]), end = PyLong_AsSsize_t(arguments[2]);
    if (start < 0 || start >= end || end > size) return PyErr_Format(PyExc_ValueError, "the candidate is not in the text");
    const Surroundings around = surroundings(bytes, size, start, end);
    return triple(NULL, piece(bytes, around.first, start), piece(bytes, start, end), piece(bytes, end, around.last));
}

static bool is_hyphen(uint32_t symbol) {
    for (size_t i = 0; i < (symbol < 0x80 ? 1 : HYPHEN_COUNT); i++)
        if (symbol == hyphens[i]) return true;
    return false;
}

static PyObject *unbroken(PyObject *text) {
    const Py_ssize_t size = PyUnicode_GET_LENGTH(text);
    if (PyUnicode_IS_ASCII(text) && !memchr(PyUnicode_DATA(text), '-', (size_t)size)) return Py_NewRef(text);
    uint32_t *symbols = PyUnicode_AsUCS4Copy(text);
    if (!symbols) return NULL;
    Py_ssize_t kept = 0;
    for (Py_ssize_t at = 0; at < size;) {
        const uint32_t symbol = symbols[at++];
        Py_ssize_t gap = at;
        bool breaks = false;
        if (is_hyphen(symbol))
            while (gap < size && Py_UNICODE_ISSPACE(symbols[gap])) breaks |= symbols[gap++] == '\n';
        if (breaks) at = gap;
        else if (symbol != SOFT_HYPHEN) symbols[kept++] = symbol;
    }
    PyObject *joined = PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, symbols, kept);
    PyMem_Free(symbols);
    return joined;
}

static inline bool is_alphanumeric(uint32_t symbol) {
    return symbol < 0x80 ? Py_ISALNUM(symbol) : Py_UNICODE_ISALNUM(symbol);
}

/* From a candidate's edge outwards: the rest of the word, what parts it from the next one, and that one. */
static PyObject *side(PyTypeObject *type, PyObject *broken, bool is_before) {
    PyObject *text = unbroken(broken), *runs[3];
    if (!text) return NULL;
    const Py_ssize_t size = PyUnicode_GET_LENGTH(text);
    const int kind = PyUnicode_KIND(text);
    const void *data = PyUnicode_DATA(text);
    for (Py_ssize_t run = 0, at = 0; run < 3; run++) {
        const Py_ssize_t from = at;
        while (at < size && is_alphanumeric(PyUnicode_READ(kind, data, is_before ? size - 1 - at : at)) == (run != 1)) at++;
        runs[run] = is_before ? PyUnicode_Substring(text, size - at, size - from) : PyUnicode_Substring(text, from, at);
    }
    Py_DECREF(text);
    return triple(type, runs[0], runs[1], runs[2]);
}

static PyObject *context(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
    (void)module;
    if (!has_types(arguments, count, "TTUUU")) return NULL;
    PyTypeObject *context_type = (PyTypeObject *)arguments[0], *side_type = (PyTypeObject *)arguments[1];
    return triple(context_type, side(side_type, arguments[2], true), unbroken(arguments[3]),
                  side(side_type, arguments[4], false));
}

PyMethodDef context_functions[] = {
    FAST(unspaced_around, "What stands before a candidate, in it and after it, up to white space."),
    FAST(context, "A reading and its two sides, without hyphens at line ends."),
    {NULL, NULL, 0, NULL},
};
