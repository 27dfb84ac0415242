/* The Trie type. _kernel.pyi describes its arguments. */
#include "python_bindings.h"

#include "lexicon.h"

typedef struct {
    PyObject_HEAD
    Lexicon lexicon;
} TrieObject;

static PyObject *create(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    (void)keywords;
    const uint8_t *lines;
    Py_ssize_t size;
    if (!PyArg_ParseTuple(arguments, "y#", &lines, &size)) return NULL;
    PyObject *self = PyType_GenericAlloc(type, 0);
    if (!self || lexicon_build(&((TrieObject *)self)->lexicon, lines, (size_t)size)) return self;
    Py_DECREF(self);
    return PyErr_NoMemory();
}

static void destroy(PyObject *self) {
    PyTypeObject *type = Py_TYPE(self);
    free(((TrieObject *)self)->lexicon.nodes);
    type->tp_free(self);
    Py_DECREF(type);
}

static PyObject *frequency(PyObject *self, PyObject *argument) {
    char *word;
    Py_ssize_t size;
    if (PyBytes_AsStringAndSize(argument, &word, &size) < 0) return NULL;
    return PyLong_FromLong(lexicon_frequency(&((TrieObject *)self)->lexicon, (const uint8_t *)word, (size_t)size));
}

static PyObject *nearest(PyObject *self, PyObject *arguments) {
    Reading reading;
    Py_ssize_t length, barred_size, columns_size, drops_size, rules_size;
    int32_t bound;
    if (!PyArg_ParseTuple(arguments, "y#y#y#y#y#ii", &reading.read, &length, &reading.barred, &barred_size,
                          &reading.columns, &columns_size, &reading.drops, &drops_size, &reading.rules, &rules_size,
                          &reading.rarity, &bound))
        return NULL;
    reading.length = (size_t)length;
    reading.barred_size = (size_t)barred_size;
    reading.rule_count = (size_t)rules_size / sizeof(Rule);
    if (length > LONGEST_WORD || reading.rule_count > MOST_RULES || (size_t)drops_size != sizeof *reading.columns ||
        columns_size != length * drops_size)
        return PyErr_Format(PyExc_ValueError, "the reading does not fit its costs, or is too long");
    uint8_t word[LONGEST_WORD];
    size_t size = lexicon_nearest(&((TrieObject *)self)->lexicon, &reading, &bound, word);
    return Py_BuildValue("iy#", bound, word, (Py_ssize_t)size);
}

static PyMethodDef methods[] = {
    {"frequency", frequency, METH_O, "A word's frequency, or 0."},
    {"nearest", nearest, METH_VARARGS, "The cheapest word under a bound, as (cost, word), or (bound, b'')."},
    {NULL, NULL, 0, NULL},
};

static PyType_Slot slots[] = {{Py_tp_new, create}, {Py_tp_dealloc, destroy}, {Py_tp_methods, methods}, {0, NULL}};

PyType_Spec trie_spec = {"inkgrep.match.backends._kernel.Trie", sizeof(TrieObject), 0, Py_TPFLAGS_DEFAULT, slots};
