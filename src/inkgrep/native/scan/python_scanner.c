/* The Scanner type. _kernel.pyi describes its arguments. */
#include "../python_bindings.h"

typedef struct {
    PyObject_HEAD
    Scanner scanner;
    PyObject *arguments; /* owns the arrays that the scanner points into */
    PyObject *describe;
    PyThreadState *released;
    bool busy;
} ScannerObject;

static bool add_rows(Alphabet *alphabet, const char *rows, size_t size) {
    size_t row_size = (ROW_COSTS + alphabet->labels) * sizeof(int32_t), used = alphabet->symbols * row_size;
    if (!size) return true;
    int32_t *grown = realloc(alphabet->rows, used + size);
    if (!grown) return PyErr_NoMemory(), false;
    memcpy((char *)grown + used, rows, size);
    alphabet->rows = grown;
    alphabet->symbols += size / row_size;
    return true;
}

static bool ask_python(ScannerObject *self, Cluster *cluster) {
    Alphabet *alphabet = &self->scanner.alphabet;
    PyObject *answer = PyObject_CallFunction(self->describe, "y#n", cluster->bytes, (Py_ssize_t)cluster->size,
                                             (Py_ssize_t)alphabet->symbols);
    const char *symbols, *rows;
    Py_ssize_t symbols_size, rows_size;
    bool fine = answer &&
                PyArg_ParseTuple(answer, "biy#y#", &cluster->kind, &cluster->at_line_end, &symbols, &symbols_size,
                                 &rows, &rows_size) &&
                add_rows(alphabet, rows, (size_t)rows_size);
    if (fine) {
        size_t count = (size_t)symbols_size / sizeof(int32_t);
        cluster->count = count < cluster->size ? (uint8_t)count : cluster->size;
        memcpy(cluster->symbols, symbols, cluster->count * sizeof(int32_t));
    }
    Py_XDECREF(answer);
    return fine;
}

static bool describe(Alphabet *alphabet, Cluster *cluster) {
    ScannerObject *self = (ScannerObject *)((char *)alphabet - offsetof(ScannerObject, scanner.alphabet));
    if (!self->released) return ask_python(self, cluster);
    PyEval_RestoreThread(self->released);
    bool fine = ask_python(self, cluster);
    self->released = PyEval_SaveThread();
    return fine;
}

static PyObject *failure(void) { return PyErr_Occurred() ? NULL : PyErr_NoMemory(); }

static bool set_up(ScannerObject *self, PyObject *arguments) {
    Scanner *scanner = &self->scanner;
    Prefilter *prefilter = &scanner->prefilter;
    const char *name;
    Py_ssize_t labels, patterns_size, states_size, unused;
    self->arguments = Py_NewRef(arguments);
    if (!PyArg_ParseTuple(arguments, "sOn(y#y#y#)(iiiiy#y#y#y#y#)", &name, &self->describe, &labels,
                          &scanner->patterns, &patterns_size, &scanner->states, &states_size, &scanner->edges, &unused,
                          &prefilter->run_up, &prefilter->unit, &prefilter->rows, &prefilter->views,
                          &prefilter->tables, &unused, &prefilter->stages, &unused, &prefilter->terms, &unused,
                          &prefilter->checks, &unused, &prefilter->second_passes, &unused))
        return false;
    for (const VectorPath *const *path = vector_paths; *path; path++)
        if (!strcmp((*path)->name, name) && (*path)->supported()) scanner->path = *path;
    if (!scanner->path) return PyErr_Format(PyExc_ValueError, "no vector path %s here", name), false;
    scanner->alphabet.labels = (size_t)labels;
    scanner->alphabet.describe = describe;
    scanner->pattern_count = (size_t)patterns_size / sizeof(Pattern);
    scanner->state_count = (size_t)states_size / sizeof(State);
    return scanner_prepare(scanner);
}

static PyObject *create(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    (void)keywords;
    PyObject *self = PyType_GenericAlloc(type, 0);
    if (self && !set_up((ScannerObject *)self, arguments)) Py_CLEAR(self);
    return self ? self : failure();
}

static void destroy(PyObject *object) {
    ScannerObject *self = (ScannerObject *)object;
    PyTypeObject *type = Py_TYPE(object);
    scanner_release(&self->scanner);
    Py_XDECREF(self->arguments);
    type->tp_free(object);
    Py_DECREF(type);
}

/* The cells of a table of candidates. */
static PyObject *cells_of(const Matches *hits) {
    int64_t row[4];
    PyObject *cells = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)(hits->count * sizeof row));
    for (size_t i = 0; cells && i < hits->count; i++) {
        const Match *match = &hits->items[i];
        row[0] = match->start, row[1] = match->end, row[2] = match->pattern, row[3] = match->cost;
        memcpy(PyBytes_AS_STRING(cells) + i * sizeof row, row, sizeof row);
    }
    return cells;
}

static PyObject *run(ScannerObject *self, const char *bytes, Py_ssize_t size, RejectCache rejects) {
    if (size > LONGEST_TEXT) return PyErr_Format(PyExc_OverflowError, "one scan takes at most %d bytes", LONGEST_TEXT);
    if (self->busy) return PyErr_Format(PyExc_RuntimeError, "a scanner serves one thread at a time");
    self->busy = true;
    self->released = PyEval_SaveThread();
    bool fine = scanner_run(&self->scanner, (const uint8_t *)bytes, (int32_t)size, rejects);
    PyEval_RestoreThread(self->released);
    self->released = NULL;
    PyObject *candidates = fine ? cells_of(&self->scanner.hits) : failure();
    self->busy = false;
    return candidates;
}

static PyObject *scan(PyObject *self, PyObject *arguments) {
    const char *bytes;
    Py_ssize_t size;
    PyObject *rejects;
    Py_buffer table = {0};
    if (!PyArg_ParseTuple(arguments, "y#O", &bytes, &size, &rejects)) return NULL;
    if (rejects != Py_None && PyObject_GetBuffer(rejects, &table, PyBUF_SIMPLE) < 0) return NULL;
    PyObject *candidates = run((ScannerObject *)self, bytes, size, reject_cache_in(&table));
    PyBuffer_Release(&table);
    return candidates;
}

static PyMethodDef methods[] = {
    {"scan", scan, METH_VARARGS, "The candidates in a text, in order, without those in a reject cache's table."},
    {NULL, NULL, 0, NULL},
};

static PyType_Slot slots[] = {{Py_tp_new, create}, {Py_tp_dealloc, destroy}, {Py_tp_methods, methods}, {0, NULL}};

PyType_Spec scanner_spec = {"inkgrep.native._kernel.Scanner", sizeof(ScannerObject), 0, Py_TPFLAGS_DEFAULT,
                            slots};
