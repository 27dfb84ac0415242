/* The text around a candidate, cut into words. scoring/reference/context.py has the same as regular expressions. */
#include "python_bindings.h"

static const uint32_t hyphens[] = HYPHEN_SYMBOLS;
enum { HYPHEN_COUNT = sizeof hyphens / sizeof *hyphens, SOFT_HYPHEN = 0xAD };

/* Where a hyphen is not ASCII, its last byte in UTF-8 stands for it. */
static bool ends_hyphen(uint8_t byte) {
    for (size_t i = 0; i < HYPHEN_COUNT; i++)
        if (byte == (hyphens[i] < 0x80 ? hyphens[i] : 0x80 | (hyphens[i] & 0x3F))) return true;
    return false;
}

/* Whether a hyphen just before `start` and the white space from there to `end` break a word at a line end. */
static bool breaks_word(const uint8_t *bytes, Py_ssize_t start, Py_ssize_t end) {
    Py_ssize_t at = start;
    while (at < end && (bytes[at] == ' ' || bytes[at] == '\t')) at++;
    return at < end && bytes[at] == '\n' && ends_hyphen(bytes[start - 1]);
}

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
    const Py_ssize_t floor = Py_MAX(start - NEAR, 0), ceiling = Py_MIN(end + NEAR, size);

    Py_ssize_t first = start, last = end, gap;
    while (first > floor && !is_blank(bytes[first - 1])) first--;
    for (gap = first; gap > floor && is_blank(bytes[gap - 1]);) gap--;
    if (gap > floor && bytes[start - 1] != ' ' && breaks_word(bytes, gap, first))
        for (first = gap; first > floor && !is_blank(bytes[first - 1]);) first--;

    while (last < ceiling && !is_blank(bytes[last])) last++;
    for (gap = last; gap < ceiling && is_blank(bytes[gap]);) gap++;
    if (breaks_word(bytes, last, gap))
        for (last = gap; last < ceiling && !is_blank(bytes[last]);) last++;

    while (first < start && is_punctuation(bytes[first])) first++;
    while (last > end && is_punctuation(bytes[last - 1])) last--;
    return triple(NULL, piece(bytes, first, start), piece(bytes, start, end), piece(bytes, end, last));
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
