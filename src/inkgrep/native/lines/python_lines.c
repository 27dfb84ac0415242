/* Packed matches become ranked lines. pipeline/scan/reference.py has the plain twins, and says what each gives. */
#include "../python_bindings.h"

typedef struct {
    int32_t start, end, pattern, grade;
} Packed;

typedef struct {
    int32_t start, end, rank;
} Line;

enum { NOT_ASCII = -1 };

static bool is_span(int32_t start, int32_t end, Py_ssize_t size) {
    if (0 <= start && start <= end && end <= size) return true;
    return PyErr_Format(PyExc_ValueError, "the span is not in the text"), false;
}

static bool in_word(uint8_t byte) { return (uint8_t)((byte | 0x20) - 'a') < 26 || (uint8_t)(byte - '0') < 10; }

static int tie_of(const uint8_t *text, Py_ssize_t size, Packed match, bool capitalised) {
    if (match.start == match.end) return NOT_ASCII;
    const uint8_t before = match.start ? text[match.start - 1] : 0, after = match.end < size ? text[match.end] : 0;
    const uint8_t first = text[match.start], last = text[match.end - 1];
    if ((before | first | last | after) >= 0x80) return NOT_ASCII;
    const bool runs_on = in_word(after) || (after == '-' && match.end + 1 < size && text[match.end + 1] == '\n');
    const bool inside = (in_word(before) && in_word(first)) || (runs_on && in_word(last));
    return inside * INSIDE_A_WORD + (capitalised && 'a' <= first && first <= 'z') * LOWER_CASE;
}

static PyObject *ties(PyObject *module, PyObject *arguments) {
    (void)module;
    PyObject *bytes, *ask;
    const Packed *matches;
    const char *capitalised;
    Py_ssize_t packed_size, patterns;
    if (!PyArg_ParseTuple(arguments, "Sy#y#O", &bytes, &matches, &packed_size, &capitalised, &patterns, &ask))
        return NULL;
    const Py_ssize_t size = PyBytes_GET_SIZE(bytes), count = packed_size / (Py_ssize_t)sizeof(Packed);
    PyObject *result = PyBytes_FromStringAndSize(NULL, count);
    for (Py_ssize_t i = 0; result && i < count; i++) {
        const Packed match = matches[i];
        if (!is_span(match.start, match.end, size)) return Py_DECREF(result), NULL;
        const bool capital = 0 <= match.pattern && match.pattern < patterns && capitalised[match.pattern];
        long tie = tie_of((const uint8_t *)PyBytes_AS_STRING(bytes), size, match, capital);
        if (tie == NOT_ASCII) {
            PyObject *answer = PyObject_CallFunction(ask, "Oiii", bytes, match.start, match.end, (int)capital);
            tie = answer ? PyLong_AsLong(answer) : 0;
            Py_XDECREF(answer);
            if (PyErr_Occurred()) return Py_DECREF(result), NULL;
        }
        PyBytes_AS_STRING(result)[i] = (char)tie;
    }
    return result;
}

static int32_t line_start(const char *text, int32_t at) {
    while (at && text[at - 1] != '\n') at--;
    return at;
}

static int32_t line_end(const char *text, Py_ssize_t size, int32_t at) {
    const char *end = memchr(text + at, '\n', (size_t)(size - at));
    return (int32_t)(end ? end - text : size);
}

static PyObject *lines_of(PyObject *module, PyObject *arguments) {
    (void)module;
    const char *text;
    const Packed *matches;
    const uint8_t *tie;
    Py_ssize_t size, packed_size, tie_count;
    if (!PyArg_ParseTuple(arguments, "y#y#y#", &text, &size, &matches, &packed_size, &tie, &tie_count)) return NULL;
    if (size > LONGEST_TEXT) return PyErr_Format(PyExc_OverflowError, "a text has at most %d bytes", LONGEST_TEXT);
    const Py_ssize_t count = packed_size / (Py_ssize_t)sizeof(Packed);
    PyObject *result = PyBytes_FromStringAndSize(NULL, count * (Py_ssize_t)sizeof(Line));
    if (!result) return NULL;
    Line *const lines = (Line *)PyBytes_AS_STRING(result);
    Py_ssize_t used = 0;
    int32_t end = -1;
    for (Py_ssize_t i = 0; i < count; i++) {
        const Packed match = matches[i];
        if (!is_span(match.start, match.end, size)) return Py_DECREF(result), NULL;
        const int32_t rank = i < tie_count ? (int32_t)((uint32_t)match.grade * TIES + tie[i]) : 0;
        if (match.start > end) {
            end = line_end(text, size, match.start);
            lines[used++] = (Line){line_start(text, match.start), end, rank};
        }
        Line *const line = &lines[used - 1];
        if (rank < line->rank) line->rank = rank;
        if (match.end > line->end) line->end = line_end(text, size, match.end - 1);
    }
    return _PyBytes_Resize(&result, used * (Py_ssize_t)sizeof(Line)) < 0 ? NULL : result;
}

/* The bytearray under a rank, borrowed. */
static PyObject *group_of(PyObject *groups, int32_t rank) {
    PyObject *key = PyLong_FromLong(rank), *group = key ? PyDict_GetItemWithError(groups, key) : NULL;
    if (!group && !PyErr_Occurred()) {
        PyObject *fresh = PyByteArray_FromStringAndSize("", 0);
        group = fresh ? PyDict_SetDefault(groups, key, fresh) : NULL;
        Py_XDECREF(fresh);
    }
    Py_XDECREF(key);
    return group;
}

static bool add_line(PyObject *group, const char *prefix, Py_ssize_t prefix_size, const char *text, Py_ssize_t size) {
    const Py_ssize_t used = PyByteArray_GET_SIZE(group);
    if (PyByteArray_Resize(group, used + prefix_size + size + 1) < 0) return false;
    char *const line = PyByteArray_AS_STRING(group) + used + prefix_size;
    memcpy(line - prefix_size, prefix, (size_t)prefix_size);
    memcpy(line, text, (size_t)size);
    for (char *at = line; (at = memchr(at, '\n', (size_t)(line + size - at)));) *at = ' ';
    line[size] = '\n';
    return true;
}

static PyObject *texts_by_rank(PyObject *module, PyObject *arguments) {
    (void)module;
    const char *text, *prefix;
    const Line *lines;
    Py_ssize_t size, lines_size, prefix_size;
    if (!PyArg_ParseTuple(arguments, "y#y#y#", &text, &size, &lines, &lines_size, &prefix, &prefix_size)) return NULL;
    PyObject *groups = PyDict_New(), *group = NULL;
    for (Py_ssize_t i = 0; groups && i < lines_size / (Py_ssize_t)sizeof(Line); i++) {
        const Line line = lines[i];
        if (!i || line.rank != lines[i - 1].rank) group = group_of(groups, line.rank);
        const bool fits = group && is_span(line.start, line.end, size);
        if (!fits || !add_line(group, prefix, prefix_size, text + line.start, line.end - line.start)) Py_CLEAR(groups);
    }
    return groups;
}

PyMethodDef line_functions[] = {
    {"ties", ties, METH_VARARGS, "For each packed match, what ranks it among its equals."},
    {"lines_of", lines_of, METH_VARARGS, "The lines of packed matches, each with its best rank."},
    {"texts_by_rank", texts_by_rank, METH_VARARGS, "The texts of such lines, joined under their ranks."},
    {NULL, NULL, 0, NULL},
};
