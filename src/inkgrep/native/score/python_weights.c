/* The sums of the score's model, and its table of word pairs. native/plain/weights.py has the same in Python. */
#include "../python_bindings.h"

#include <math.h>

static inline double number(PyObject *value) {
    return PyFloat_Check(value) ? PyFloat_AS_DOUBLE(value) : PyLong_AsDouble(value);
}

static PyObject *odds(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
    (void)module;
    if (!has_types(arguments, count, "DD")) return NULL;
    double total = 0;
    PyObject *feature, *value;
    for (Py_ssize_t at = 0; PyDict_Next(arguments[1], &at, &feature, &value);) {
        if (value == Py_False) continue;
        PyObject *weight = PyDict_GetItemWithError(arguments[0], feature);
        if (weight) total += number(weight) * number(value);
    }
    return PyErr_Occurred() ? NULL : PyFloat_FromDouble(exp(fmin(fmax(total, -MOST_LOG_ODDS), MOST_LOG_ODDS)));
}

/* A token in UTF-8, which lives as long as its string. */
typedef struct {
    const char *bytes;
    Py_ssize_t size;
} Token;

static bool take_token(PyObject *text, Token *token) { return (token->bytes = PyUnicode_AsUTF8AndSize(text, &token->size)); }

/* zlib's CRC-32, which likewise goes on from that of the text before. */
static uint32_t crc_of(uint32_t crc, Token token) {
    static uint32_t table[256];
    for (uint32_t byte = 0; !table[255]; byte++) {
        uint32_t entry = byte;
        for (int bit = 0; bit < 8; bit++) entry = entry >> 1 ^ (entry & 1 ? 0xEDB88320 : 0);
        table[byte] = entry;
    }
    crc = ~crc;
    for (Py_ssize_t i = 0; i < token.size; i++) crc = crc >> 8 ^ table[(crc ^ (uint8_t)token.bytes[i]) & 0xFF];
    return ~crc;
}

/* Hashes are evenly spread, so the place of one can be guessed from how far off the last guess was. */
static double count_of(const Py_buffer *table, uint32_t crc) {
    const uint32_t *entries = table->buf, wanted = crc >> COUNT_BITS << COUNT_BITS;
    const int64_t size = table->len / (Py_ssize_t)sizeof *entries;
    int64_t at = 0;
    for (int guess = 0; guess < 4 && size; guess++) {
        at += ((int64_t)wanted - (guess ? entries[at] : 0)) * size / ((int64_t)1 << 32);
        at = Py_MAX(Py_MIN(at, size - 1), 0);
    }
    while (at > 0 && entries[at - 1] >= wanted) at--;
    while (at < size && entries[at] < wanted) at++;
    return at < size && entries[at] - wanted < 1 << COUNT_BITS ? exp((entries[at] - wanted) / COUNT_PARTS) : 0;
}

static PyObject *pair_count(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
    (void)module;
    Py_buffer table;
    Token key;
    if (!has_types(arguments, count, "OU") || !take_token(arguments[1], &key) ||
        PyObject_GetBuffer(arguments[0], &table, PyBUF_SIMPLE) < 0)
        return NULL;
    const double times = count_of(&table, crc_of(0, key));
    PyBuffer_Release(&table);
    return PyFloat_FromDouble(times);
}

static double affinity(const Py_buffer *table, Token first, Token second, double expected) {
    const double seen = count_of(table, crc_of(crc_of(crc_of(0, first), (Token){" ", 1}), second));
    return log((seen + SMOOTHING) / (expected + SMOOTHING));
}

static PyObject *between_words(PyObject *module, PyObject *const *arguments, Py_ssize_t count) {
    (void)module;
    Py_buffer table;
    Token before, after, token;
    if (!has_types(arguments, count, "OULU") || !take_token(arguments[1], &before) || !take_token(arguments[3], &after) ||
        PyObject_GetBuffer(arguments[0], &table, PyBUF_SIMPLE) < 0)
        return NULL;
    const double all = count_of(&table, crc_of(0, (Token){ALL_TOKENS, sizeof ALL_TOKENS - 1}));
    const double before_times = count_of(&table, crc_of(0, before)), after_times = count_of(&table, crc_of(0, after));
    PyObject *weighed = PyList_New(PyList_GET_SIZE(arguments[2]));
    for (Py_ssize_t i = 0; weighed && i < PyList_GET_SIZE(weighed); i++) {
        PyObject *entry = PyList_GET_ITEM(arguments[2], i), *result = NULL;
        PyObject **fields = PyTuple_Check(entry) ? &PyTuple_GET_ITEM(entry, 0) : NULL;
        if (has_types(fields, fields ? PyTuple_GET_SIZE(entry) : 0, "fUff") && take_token(fields[1], &token)) {
            const double share = token.size ? count_of(&table, crc_of(0, token)) / all : 0;
            double total = 0;
            if (token.size && before.size) total += number(fields[2]) * affinity(&table, before, token, before_times * share);
            if (token.size && after.size) total += number(fields[3]) * affinity(&table, token, after, after_times * share);
            result = PyFloat_FromDouble(number(fields[0]) * exp(total));
        }
        if (result) PyList_SET_ITEM(weighed, i, result);
        else Py_CLEAR(weighed);
    }
    PyBuffer_Release(&table);
    return weighed;
}

PyMethodDef weights_functions[] = {
    FAST(odds, "e to the weighted sum of some features."),
    FAST(pair_count, "The count of a key in the table of word pairs."),
    FAST(between_words, "The odds of some words, given how each fits between two others."),
    {NULL, NULL, 0, NULL},
};
