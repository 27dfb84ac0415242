/* Whole columns of a table of matches. plain/lines.py has the twins, and says what each gives. */
#include "lines.h"

enum { NOT_ASCII = -1 };

static bool in_word(uint8_t byte) { return (uint8_t)((byte | 0x20) - 'a') < 26 || (uint8_t)(byte - '0') < 10; }

static int tie_of(const uint8_t *text, Py_ssize_t size, MatchRow match, bool capitalised) {
    if (match.start == match.end) return NOT_ASCII;
    const uint8_t before = match.start ? text[match.start - 1] : 0, after = match.end < size ? text[match.end] : 0;
    const uint8_t first = text[match.start], last = text[match.end - 1];
    if ((before | first | last | after) >= 0x80) return NOT_ASCII;
    const bool runs_on = in_word(after) || (after == '-' && match.end + 1 < size && text[match.end + 1] == '\n');
    const bool inside = (in_word(before) && in_word(first)) || (runs_on && in_word(last));
    return inside * INSIDE_A_WORD + (capitalised && 'a' <= first && first <= 'z') * LOWER_CASE;
}

static bool fill_tie(PyObject *text, MatchRow *match, bool capital, PyObject *ask) {
    if (!is_span(match->start, match->end, PyBytes_GET_SIZE(text))) return false;
    match->tie = tie_of((const uint8_t *)PyBytes_AS_STRING(text), PyBytes_GET_SIZE(text), *match, capital);
    if (match->tie != NOT_ASCII) return true;
    PyObject *answer = PyObject_CallFunction(ask, "OLLi", text, (long long)match->start, (long long)match->end, capital);
    match->tie = answer ? PyLong_AsLong(answer) : 0;
    Py_XDECREF(answer);
    return !PyErr_Occurred();
}

static PyObject *fill_ties(PyObject *module, PyObject *arguments) {
    (void)module;
    PyObject *text, *ask;
    Py_buffer cells;
    const char *capitalised;
    Py_ssize_t patterns;
    if (!PyArg_ParseTuple(arguments, "Sw*y#O", &text, &cells, &capitalised, &patterns, &ask)) return NULL;
    MatchRow *matches = cells.buf;
    for (Py_ssize_t i = 0; i < ROWS(cells, MatchRow); i++) {
        const int64_t pattern = matches[i].pattern;
        if (!fill_tie(text, &matches[i], 0 <= pattern && pattern < patterns && capitalised[pattern], ask)) break;
    }
    PyBuffer_Release(&cells);
    return PyErr_Occurred() ? NULL : Py_NewRef(Py_None);
}

static PyObject *fill_ranks(PyObject *module, PyObject *arguments) {
    (void)module;
    Py_buffer cells;
    unsigned long long per_score, per_cost;
    if (!PyArg_ParseTuple(arguments, "w*KK", &cells, &per_score, &per_cost)) return NULL;
    MatchRow *matches = cells.buf;
    for (Py_ssize_t i = 0; i < ROWS(cells, MatchRow); i++) {
        const uint64_t doubt = CERTAIN - (uint64_t)matches[i].score, cost = (uint64_t)matches[i].cost;
        matches[i].rank = (int64_t)(doubt * per_score + cost * per_cost + (uint64_t)matches[i].tie);
    }
    PyBuffer_Release(&cells);
    Py_RETURN_NONE;
}

static bool add_count(PyObject *counts, const MatchRow *match, long count) {
    PyObject *key = Py_BuildValue("LL", (long long)match->page, (long long)match->pattern);
    PyObject *before = key ? PyDict_GetItemWithError(counts, key) : NULL;
    PyObject *sum = PyErr_Occurred() ? NULL : PyLong_FromLong(count + (before ? PyLong_AsLong(before) : 0));
    const bool added = sum && PyDict_SetItem(counts, key, sum) == 0;
    Py_XDECREF(key);
    Py_XDECREF(sum);
    return added;
}

static PyObject *count_whole_words(PyObject *module, PyObject *arguments) {
    (void)module;
    Py_buffer cells;
    long least, run = 0;
    if (!PyArg_ParseTuple(arguments, "y*l", &cells, &least)) return NULL;
    PyObject *counts = PyDict_New();
    const MatchRow *matches = cells.buf, *last = NULL;
    for (Py_ssize_t i = 0; counts && i < ROWS(cells, MatchRow); i++) {
        const MatchRow *match = &matches[i];
        if (match->evidence || match->score < least || match->tie >= INSIDE_A_WORD) continue;
        if (last && (last->page != match->page || last->pattern != match->pattern)) {
            if (!add_count(counts, last, run)) Py_CLEAR(counts);
            run = 0;
        }
        last = match, run++;
    }
    if (counts && last && !add_count(counts, last, run)) Py_CLEAR(counts);
    PyBuffer_Release(&cells);
    return counts;
}

PyMethodDef match_functions[] = {
    {"fill_ties", fill_ties, METH_VARARGS, "Give each match what ranks it among its equals."},
    {"fill_ranks", fill_ranks, METH_VARARGS, "Give each match its rank."},
    {"count_whole_words", count_whole_words, METH_VARARGS, "Count the sure matches by page and pattern."},
    {NULL, NULL, 0, NULL},
};
