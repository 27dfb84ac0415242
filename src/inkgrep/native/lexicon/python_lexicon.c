/* The Costs and Trie types, and the functions beside them. _kernel.pyi describes their arguments. */
#include "../python_bindings.h"

#include "python_lexicon.h"

#include <math.h>

typedef struct {
    PyObject_HEAD
    Costs costs;
    Rule *rules;
} CostsObject;

typedef struct {
    PyObject_HEAD
    Lexicon lexicon;
    Py_buffer nodes, backward_nodes;
} TrieObject;

static PyObject *costs_type, *trie_type;

const Costs *costs_of(PyObject *object) {
    if ((PyObject *)Py_TYPE(object) == costs_type) return &((CostsObject *)object)->costs;
    return PyErr_Format(PyExc_TypeError, "expected Costs"), NULL;
}

const Lexicon *lexicon_of(PyObject *object) {
    if ((PyObject *)Py_TYPE(object) == trie_type) return &((TrieObject *)object)->lexicon;
    return PyErr_Format(PyExc_TypeError, "expected a Trie"), NULL;
}

/* A copy of a word, then of its bare letters, in one block that `forget` frees. */
static bool spell(PyObject *word, PyObject *bare, Spelling *spelling) {
    const Py_ssize_t length = PyUnicode_GET_LENGTH(word);
    if (PyUnicode_GET_LENGTH(bare) != length) return PyErr_Format(PyExc_ValueError, "one bare letter a symbol");
    uint32_t *block = PyMem_New(uint32_t, 2 * length + 1);
    if (!block) return PyErr_NoMemory();
    *spelling = (Spelling){block, block + length, (size_t)length};
    return PyUnicode_AsUCS4(word, block, length, 0) && PyUnicode_AsUCS4(bare, block + length, length, 0);
}

static void forget(Spelling spelling) { PyMem_Free((void *)spelling.symbols); }

static void destroy(PyObject *self) {
    PyTypeObject *type = Py_TYPE(self);
    if ((PyObject *)type == costs_type) {
        PyMem_Free(((CostsObject *)self)->rules);
    } else {
        TrieObject *trie = (TrieObject *)self;
        free(trie->lexicon.places), forget(trie->lexicon.alphabet);
        PyBuffer_Release(&trie->nodes), PyBuffer_Release(&trie->backward_nodes);
    }
    type->tp_free(self);
    Py_DECREF(type);
}

/* A cost above zero stays above zero. */
static int16_t thousandths(double cost) { return cost > 0 ? (int16_t)fmax(rint(fmin(cost * 1000, DEAREST)), 1) : 0; }

static bool add_rules(CostsObject *self, PyObject *rules) {
    Rule *rule = self->rules = PyMem_New(Rule, PyList_GET_SIZE(rules) + 1);
    if (!rule) return PyErr_NoMemory();
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(rules); i++) {
        PyObject *printed, *read;
        double cost;
        if (!PyArg_Parse(PyList_GET_ITEM(rules, i), "(UUd)", &printed, &read, &cost)) return false;
        const Py_ssize_t printed_size = PyUnicode_GET_LENGTH(printed), read_size = PyUnicode_GET_LENGTH(read);
        if (printed_size > LONGEST_RULE || read_size > LONGEST_RULE || !PyUnicode_Compare(printed, read)) continue;
        *rule = (Rule){.printed_size = (uint8_t)printed_size, .read_size = (uint8_t)read_size, .cost = thousandths(cost)};
        PyUnicode_AsUCS4(printed, rule->printed, LONGEST_RULE, 0), PyUnicode_AsUCS4(read, rule->read, LONGEST_RULE, 0);
        costs_add_rule(&self->costs, rule++);
    }
    return true;
}

static PyObject *create_costs(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    (void)keywords;
    double substitution, indel, accent;
    PyObject *rules;
    if (!PyArg_ParseTuple(arguments, "dddO!", &substitution, &indel, &accent, &PyList_Type, &rules)) return NULL;
    CostsObject *self = (CostsObject *)PyType_GenericAlloc(type, 0);
    if (!self) return NULL;
    self->costs.substitution = thousandths(substitution), self->costs.indel = thousandths(indel);
    self->costs.accent = thousandths(fmin(accent, substitution));
    if (!add_rules(self, rules)) Py_CLEAR(self);
    return (PyObject *)self;
}

static PyObject *between(PyObject *self, PyObject *arguments) {
    PyObject *words[4], *answer = NULL;
    Spelling printed = {0}, read = {0};
    if (PyArg_ParseTuple(arguments, "UUUU", &words[0], &words[1], &words[2], &words[3]) &&
        spell(words[0], words[1], &printed) && spell(words[2], words[3], &read)) {
        const int64_t cost = costs_between(&((CostsObject *)self)->costs, printed, read);
        answer = cost < 0 ? PyErr_NoMemory() : PyLong_FromLongLong(cost);
    }
    forget(printed), forget(read);
    return answer;
}

static bool take_alphabet(Lexicon *lexicon, PyObject *alphabet, PyObject *bare) {
    if (PyUnicode_GET_LENGTH(alphabet) > MOST_SYMBOLS) return PyErr_Format(PyExc_ValueError, "too many symbols");
    return spell(alphabet, bare, &lexicon->alphabet) && (lexicon_index_alphabet(lexicon) || PyErr_NoMemory());
}

static PyObject *trie_nodes(PyObject *module, PyObject *arguments) {
    (void)module;
    PyObject *alphabet, *text, *nodes = NULL;
    Lexicon lexicon = {0};
    Entries entries = {0};
    Py_ssize_t count;
    if (PyArg_ParseTuple(arguments, "UUy#", &alphabet, &text, &entries.frequencies, &count) &&
        take_alphabet(&lexicon, alphabet, alphabet) && (entries.text = PyUnicode_AsUCS4Copy(text))) {
        entries.size = (size_t)PyUnicode_GET_LENGTH(text), entries.count = (size_t)count;
        uint32_t levels[LONGEST_WORD + 2];
        const size_t size = lexicon_count_nodes(&lexicon, entries, levels) * sizeof(Node);
        if ((nodes = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)size)))
            lexicon_fill_nodes(&lexicon, entries, levels, (Node *)PyBytes_AS_STRING(nodes));
    }
    PyMem_Free((void *)entries.text), free(lexicon.places), forget(lexicon.alphabet);
    return nodes;
}

static PyObject *create_trie(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    (void)keywords;
    PyObject *alphabet, *bare;
    TrieObject *self = (TrieObject *)PyType_GenericAlloc(type, 0);
    if (self && PyArg_ParseTuple(arguments, "UUy*y*", &alphabet, &bare, &self->nodes, &self->backward_nodes) &&
        take_alphabet(&self->lexicon, alphabet, bare)) {
        self->lexicon.nodes = self->nodes.buf;
        self->lexicon.backward_nodes = self->backward_nodes.len ? self->backward_nodes.buf : NULL;
    } else {
        Py_CLEAR(self);
    }
    return (PyObject *)self;
}

static PyObject *frequency(PyObject *self, PyObject *word) {
    uint32_t symbols[LONGEST_WORD];
    const Py_ssize_t length = PyUnicode_GetLength(word);
    if (length > LONGEST_WORD) return PyLong_FromLong(0);
    if (length < 0 || !PyUnicode_AsUCS4(word, symbols, LONGEST_WORD, 0)) return NULL;
    return PyLong_FromLong(lexicon_frequency(&((TrieObject *)self)->lexicon, symbols, (size_t)length));
}

static PyObject *nearest(PyObject *self, PyObject *arguments) {
    PyObject *costs, *word, *bare, *barred_word;
    int bound;
    Py_buffer memo = {0};
    if (!PyArg_ParseTuple(arguments, "O!UUUi|w*", costs_type, &costs, &word, &bare, &barred_word, &bound, &memo)) return NULL;
    Spelling read = {0}, barred = {0};
    Rival rival = {0};
    bool done = spell(word, bare, &read) && spell(barred_word, barred_word, &barred);
    if (barred.length > LONGEST_WORD) barred.length = 0; /* no word contains it */
    if (done && read.length <= LONGEST_WORD && bound > 0)
        done = remembered_nearest((RivalMemo){memo.buf, (size_t)memo.len}, &((TrieObject *)self)->lexicon,
                                  &((CostsObject *)costs)->costs, read, barred, bound, &rival) || PyErr_NoMemory();
    forget(read), forget(barred), PyBuffer_Release(&memo);
    if (!done) return NULL;
    if (!rival.length) Py_RETURN_NONE;
    PyObject *found = PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, rival.symbols, (Py_ssize_t)rival.length);
    return Py_BuildValue("Nid", found, rival.frequency, rival.cost / 1000.0);
}

static PyObject *letter_table(PyObject *self, PyObject *arguments) {
    const Lexicon *lexicon = &((TrieObject *)self)->lexicon;
    const uint8_t *letters;
    Py_ssize_t count;
    if (!PyArg_ParseTuple(arguments, "y#", &letters, &count)) return NULL;
    if ((size_t)count != lexicon->alphabet.length) return PyErr_Format(PyExc_ValueError, "one letter a symbol");
    PyObject *table = PyBytes_FromStringAndSize(NULL, LETTERS * LETTERS * LETTERS);
    if (!table || lexicon_letter_table(lexicon, letters, (uint8_t *)PyBytes_AS_STRING(table))) return table;
    Py_DECREF(table);
    return PyErr_NoMemory();
}

/* Marks count too. Those of Latin, Hebrew, Arabic and the scripts of India all lie from U+0300 to U+10FF. */
static inline bool is_letter(uint32_t symbol) {
    if (symbol < 0x80) return (symbol | 32) - 'a' < 26;
    return (symbol >= 0x300 && symbol < 0x1100) || Py_UNICODE_ISALPHA(symbol);
}

int language_of(const Py_buffer *model, PyObject *text, int *lead) {
    const int8_t(*weights)[LANGUAGES] = model->buf, *priors = weights[0];
    if (model->len != (1 + (1 << FEATURE_BITS)) * LANGUAGES)
        return PyErr_Format(PyExc_ValueError, "the model has the wrong size"), -1;
    int32_t against[LANGUAGES] = {0};
    uint32_t word[LONGEST_WORD];
    Py_ssize_t more_latin = 0;
    const Py_ssize_t size = Py_MIN(PyUnicode_GET_LENGTH(text), 1 << 20); /* so that the sums fit */
    const int kind = PyUnicode_KIND(text);
    const void *data = PyUnicode_DATA(text);
    for (Py_ssize_t at = 0; at < size; at++) {
        const uint32_t first = PyUnicode_READ(kind, data, at);
        size_t length = 0;
        for (uint32_t symbol; at < size && is_letter(symbol = PyUnicode_READ(kind, data, at)); at++)
            if (length < LONGEST_WORD) word[length++] = symbol < 0x80 ? symbol | 32 : Py_UNICODE_TOLOWER(symbol);
        if (!length) continue;
        language_weigh_word(weights + 1, word, length, first != word[0], against);
        more_latin += word[0] < 0x370 || word[0] >> 8 == 0x1E ? (Py_ssize_t)length : -(Py_ssize_t)length;
    }
    int best = 0, least = INT_MAX, next = INT_MAX;
    /* The first language is the guess for want of evidence, but only in its own script. */
    for (int i = more_latin < 0; i < LANGUAGES; i++) {
        const int sum = against[i] + priors[i];
        if (sum < least) next = least, least = sum, best = i;
        else if (sum < next) next = sum;
    }
    *lead = next - least;
    return best;
}

static PyObject *likeliest_language(PyObject *module, PyObject *arguments) {
    (void)module;
    PyObject *text;
    Py_buffer model;
    int lead;
    if (!PyArg_ParseTuple(arguments, "y*U", &model, &text)) return NULL;
    const int column = language_of(&model, text, &lead);
    PyBuffer_Release(&model);
    return column < 0 ? NULL : Py_BuildValue("ii", column, lead);
}

static PyMethodDef costs_methods[] = {
    {"between", between, METH_VARARGS, "The cost of one pair, in thousandths."},
    {NULL, NULL, 0, NULL},
};

static PyMethodDef trie_methods[] = {
    {"frequency", frequency, METH_O, "A word's frequency, or 0."},
    {"nearest", nearest, METH_VARARGS, "The lightest word under a bound, with its frequency and cost, or None."},
    {"letter_table", letter_table, METH_VARARGS, "How surprising each letter is after each two."},
    {NULL, NULL, 0, NULL},
};

static PyMethodDef functions[] = {
    {"trie_nodes", trie_nodes, METH_VARARGS, "The nodes of a trie of front-coded words."},
    {"likeliest_language", likeliest_language, METH_VARARGS, "A text's column in a model, and its lead."},
    {NULL, NULL, 0, NULL},
};

PyObject *add_class(PyObject *module, const char *name, int size, newfunc create, destructor destroy, PyMethodDef *methods) {
    PyType_Slot slots[] = {{Py_tp_new, create}, {Py_tp_dealloc, destroy}, {Py_tp_methods, methods}, {0, NULL}};
    PyObject *type = PyType_FromSpec(&(PyType_Spec){name, size, 0, Py_TPFLAGS_DEFAULT, slots});
    const bool added = type && PyModule_AddType(module, (PyTypeObject *)type) == 0;
    Py_XDECREF(type);
    return added ? type : NULL;
}

bool add_lexicon(PyObject *module) {
    costs_type = add_class(module, "inkgrep.native._kernel.Costs", sizeof(CostsObject), create_costs, destroy, costs_methods);
    if (!costs_type) return false;
    trie_type = add_class(module, "inkgrep.native._kernel.Trie", sizeof(TrieObject), create_trie, destroy, trie_methods);
    return trie_type && PyModule_AddFunctions(module, functions) == 0;
}
