/* The Network and Judge types. native/plain/judge.py describes their arguments, and letters.py how text is read. */
#include "../python_bindings.h"

#include "../lexicon/python_lexicon.h"
#include "../scan/surroundings.h"
#include "score.h"

enum { SOFT_HYPHEN = 0xAD, DESCRIPTIONS = 1024 };
/* No piece of text that is read has more characters than this. */
enum { LONGEST_PIECE = 4 * MOST_LETTERS };
_Static_assert((int)LONGEST_PIECE >= (int)AROUND_BEFORE && (int)LONGEST_PIECE >= (int)AROUND_AFTER, "a side must fit");

typedef struct {
    PyObject_HEAD
    Network network;
    PyObject *weights;
} NetworkObject;

/* What Python said of a cluster. */
typedef struct {
    uint32_t characters[CLUSTER_LETTERS];
    int length, size;
    Letter letters[CLUSTER_LETTERS];
} Description;

typedef struct {
    Language language;
    PyObject *owner; /* of all that the language points to */
    Py_buffer pairs, word_memo, name_memo;
    Answers answers;
} Loaded;

typedef struct {
    PyObject_HEAD
    PyObject *arguments, *describe, *load; /* the first owns the others, and the networks */
    const Network *sieve, *network;
    Py_buffer detector;
    int stated, accent;
    Loaded *languages[LANGUAGES + 1];
    Letter ascii[128];
    Description described[DESCRIPTIONS];
} Judge;

static PyObject *network_type, *verdict_type;

/* ---- Network ---- */

static PyObject *create_network(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    (void)keywords;
    PyObject *sizes, *weights;
    if (!PyArg_ParseTuple(arguments, "O!S", &PyTuple_Type, &sizes, &weights)) return NULL;
    Network network = {.layers = (int)Py_MIN(PyTuple_GET_SIZE(sizes), MOST_LAYERS + 2) - 1};
    bool fits = 0 < network.layers && network.layers <= MOST_LAYERS;
    Py_ssize_t count = 0;
    for (int i = 0; fits && i <= network.layers; i++) {
        const long size = PyLong_AsLong(PyTuple_GET_ITEM(sizes, i));
        if ((fits = 0 < size && size <= WIDEST_LAYER)) network.sizes[i] = (int)size;
        if (fits && i) count += (network.sizes[i - 1] + 1) * size;
    }
    if (!fits || PyBytes_GET_SIZE(weights) != count * (Py_ssize_t)sizeof(double))
        return PyErr_Format(PyExc_ValueError, "the weights do not fit the layers");
    NetworkObject *self = (NetworkObject *)PyType_GenericAlloc(type, 0);
    if (!self) return NULL;
    network.weights = (const double *)PyBytes_AS_STRING(weights);
    self->network = network, self->weights = Py_NewRef(weights);
    return (PyObject *)self;
}

static PyObject *log_odds(PyObject *self, PyObject *features) {
    const Network *network = &((NetworkObject *)self)->network;
    if (!PyBytes_Check(features) || PyBytes_GET_SIZE(features) < network->sizes[0] * (Py_ssize_t)sizeof(float))
        return PyErr_Format(PyExc_ValueError, "expected the bytes of %d floats", network->sizes[0]);
    return PyFloat_FromDouble(network_log_odds(network, (const float *)PyBytes_AS_STRING(features)));
}

/* ---- Text becomes letters ---- */

/* Python may run another thread meanwhile, so the answer is a copy. */
static bool describe(Judge *judge, const uint32_t *characters, int length, Description *answer) {
    uint32_t hash = 0;
    for (int i = 0; i < length; i++) hash = hash * 131 + characters[i];
    Description *slot = &judge->described[hash % DESCRIPTIONS];
    if (slot->length == length && !memcmp(slot->characters, characters, (size_t)length * sizeof *characters))
        return *answer = *slot, true;
    PyObject *cluster = PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, characters, length);
    PyObject *said = cluster ? PyObject_CallOneArg(judge->describe, cluster) : NULL;
    const Py_ssize_t size = said ? PyUnicode_GetLength(said) : -1;
    *answer = (Description){.length = length, .size = (int)Py_MIN(size / 4, CLUSTER_LETTERS)};
    memcpy(answer->characters, characters, (size_t)length * sizeof *characters);
    for (int i = 0; i < answer->size; i++)
        answer->letters[i] = (Letter){PyUnicode_READ_CHAR(said, 4 * i), PyUnicode_READ_CHAR(said, 4 * i + 1),
                                      PyUnicode_READ_CHAR(said, 4 * i + 2), PyUnicode_READ_CHAR(said, 4 * i + 3)};
    Py_XDECREF(cluster);
    Py_XDECREF(said);
    if (size >= 0) *slot = *answer;
    return size >= 0;
}

typedef Letter Room[CLUSTER_LETTERS * LONGEST_PIECE];

/* Makes broken words whole, and each run of white space one letter. */
static Letters settled(Letter *letters, int size) {
    int kept = 0;
    for (int at = 0; at < size;) {
        Letter letter = letters[at++];
        const bool is_space = letter.kind == BLANK_SPACE || letter.kind == LINE_FEED;
        if (is_space || letter.kind == DASH) {
            int end = at;
            bool breaks = false;
            for (; end < size && (letters[end].kind == BLANK_SPACE || letters[end].kind == LINE_FEED); end++)
                breaks |= letters[end].kind == LINE_FEED;
            if (is_space || breaks) at = end;
            if (!is_space && (breaks || letter.cased == SOFT_HYPHEN)) continue;
            if (breaks) letter.kind = LINE_FEED;
        }
        letters[kept++] = letter;
    }
    return (Letters){letters, kept};
}

static bool read_characters(Judge *judge, const uint32_t *characters, int count, Letter *room, Letters *letters) {
    int size = 0;
    for (int at = 0, end; at < count; at = end) {
        Description description;
        for (end = at + 1; end < count && end - at < CLUSTER_LETTERS && characters[end] >= 0x80; end++) {
            if (!describe(judge, characters + end, 1, &description)) return false;
            if (description.size && description.letters[0].kind != ATTACHED) break;
        }
        if (end == at + 1 && characters[at] < 0x80) {
            room[size++] = judge->ascii[characters[at]];
            continue;
        }
        if (!describe(judge, characters + at, end - at, &description)) return false;
        for (int i = 0; i < description.size; i++) room[size++] = description.letters[i];
    }
    *letters = settled(room, size);
    return true;
}

static bool read_string(Judge *judge, PyObject *text, int most, Letter *room, Letters *letters) {
    uint32_t characters[LONGEST_PIECE];
    const Py_ssize_t count = text ? PyUnicode_GetLength(text) : -1;
    for (int i = 0; i < count && i < most; i++) characters[i] = PyUnicode_READ_CHAR(text, i);
    return count >= 0 && read_characters(judge, characters, (int)Py_MIN(count, most), room, letters);
}

typedef struct {
    const uint8_t *bytes;
    Py_ssize_t size;
} Bytes;

/* A piece may begin or end inside a character. */
static PyObject *decoded(Bytes text, Py_ssize_t start, Py_ssize_t end) {
    start = Py_MAX(start, 0), end = Py_MIN(end, text.size);
    return PyUnicode_DecodeUTF8((const char *)text.bytes + start, end - start, "ignore");
}

static bool read_bytes(Judge *judge, Bytes text, Py_ssize_t start, Py_ssize_t end, Letter *room, Letters *letters) {
    int size = 0;
    start = Py_MAX(start, 0), end = Py_MIN(end, text.size);
    for (; start + size < end && text.bytes[start + size] < 0x80; size++) room[size] = judge->ascii[text.bytes[start + size]];
    if (start + size == end) return *letters = settled(room, size), true;
    PyObject *piece = decoded(text, start, end);
    const bool done = read_string(judge, piece, LONGEST_PIECE, room, letters);
    Py_XDECREF(piece);
    return done;
}

static PyObject *as_string(Letters letters) {
    uint32_t characters[3 * MOST_LETTERS];
    for (int i = 0; i < letters.size; i++) characters[i] = letters.at[i].small;
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, characters, letters.size);
}

/* Sharp s has no capital of one character. */
static uint32_t capital_of(uint32_t small) {
    if (small < 0x80) return small - 'a' < 26 ? small - 32 : small;
    return small == 0xDF ? small : Py_UNICODE_TOUPPER(small);
}

/* ---- Languages ---- */

static void unload(Loaded *loaded) {
    if (!loaded) return;
    PyBuffer_Release(&loaded->pairs), PyBuffer_Release(&loaded->word_memo), PyBuffer_Release(&loaded->name_memo);
    Py_XDECREF(loaded->owner);
    PyMem_Free(loaded);
}

static bool take_language(Loaded *loaded) {
    PyObject *words, *alphabet, *table, *own, *names, *costs, *channel, *baseline;
    int has_word_list;
    if (!PyArg_ParseTuple(loaded->owner, "OUSpOOy*OOOw*w*", &words, &alphabet, &table, &has_word_list, &own, &names,
                          &loaded->pairs, &costs, &channel, &baseline, &loaded->word_memo, &loaded->name_memo))
        return false;
    if (PyBytes_GET_SIZE(table) != LETTERS * LETTERS * LETTERS) return PyErr_Format(PyExc_ValueError, "not a letter table");
    loaded->language = (Language){
        .words = lexicon_of(words),
        .own_words = own == Py_None ? NULL : lexicon_of(own),
        .names = names == Py_None ? NULL : lexicon_of(names),
        .letter_table = (const uint8_t *)PyBytes_AS_STRING(table),
        .has_word_list = has_word_list,
        .pairs = {loaded->pairs.buf, loaded->pairs.len / (Py_ssize_t)sizeof(uint32_t)},
        .costs = costs_of(costs),
        .channel = channel == Py_None ? NULL : costs_of(channel),
        .baseline = channel == Py_None ? NULL : costs_of(baseline),
        .word_memo = {loaded->word_memo.buf, (size_t)loaded->word_memo.len},
        .name_memo = {loaded->name_memo.buf, (size_t)loaded->name_memo.len},
        .answers = loaded->answers,
    };
    return !PyErr_Occurred();
}

static const Language *language_in(Judge *judge, int column) {
    if (!judge->languages[column]) {
        Loaded *loaded = PyMem_Calloc(1, sizeof *loaded);
        if (!loaded) return PyErr_NoMemory(), NULL;
        const bool taken = (loaded->owner = PyObject_CallFunction(judge->load, "i", column)) && take_language(loaded);
        /* Another thread may have been quicker. */
        if (taken && !judge->languages[column]) judge->languages[column] = loaded;
        else unload(loaded);
        if (!taken) return NULL;
    }
    return &judge->languages[column]->language;
}

static int column_near(Judge *judge, Bytes text, Py_ssize_t start, Py_ssize_t end) {
    int column = judge->stated, lead = judge->detector.buf ? 0 : DECISIVE;
    for (int is_far = 0; is_far < 2 && lead < DECISIVE && column >= 0; is_far++) {
        PyObject *around = is_far ? decoded(text, start - FAR_BEFORE, end + FAR_AFTER)
                                  : decoded(text, start - CLOSE_BEFORE, end + CLOSE_AFTER);
        column = around ? language_of(&judge->detector, around, &lead) : -1;
        Py_XDECREF(around);
    }
    return column;
}

/* ---- Judge ---- */

/* One candidate on its way to a verdict. */
typedef struct {
    Py_ssize_t start, end;
    Reading reading;
    Features features;
    Rival rivals[2];
    int column;
    Room printed, read, rests[2], sides[2], spelt[2];
} Case;

static bool take_reading(Judge *judge, Bytes text, PyObject *word, Case *c) {
    const Surroundings around = surroundings(text.bytes, text.size, c->start, c->end);
    Reading *reading = &c->reading;
    Letters before, after;
    if (!read_string(judge, word, MOST_LETTERS, c->printed, &reading->printed) ||
        !read_bytes(judge, text, c->start, Py_MIN(c->end, c->start + LONGEST_PIECE), c->read, &reading->read) ||
        !read_bytes(judge, text, around.first, c->start, c->rests[0], &before) ||
        !read_bytes(judge, text, c->end, around.last, c->rests[1], &after))
        return false;
    reading->printed.size = Py_MIN(reading->printed.size, MOST_LETTERS);
    reading->read.size = Py_MIN(reading->read.size, MOST_LETTERS);
    reading->before = side_of(before, true).rest, reading->after = side_of(after, false).rest;
    join_reading(reading);
    return true;
}

static bool add_the_place(Judge *judge, Bytes text, Case *c) {
    c->column = column_near(judge, text, c->start, c->end);
    const Language *language = c->column < 0 ? NULL : language_in(judge, c->column);
    if (!language) return false;
    if (c->column != judge->stated) of_the_spelling(&c->reading, language, &c->features);
    int bound;
    if (!find_rivals(&c->reading, language, &c->features, &c->rivals[0], &c->rivals[1], &bound)) return PyErr_NoMemory();
    Letters spelt[2], before, after;
    for (int i = 0; i < 2; i++)
        if (!read_characters(judge, c->rivals[i].symbols, (int)c->rivals[i].length, c->spelt[i], &spelt[i])) return false;
    of_the_rivals(&c->reading, language, c->rivals, spelt, bound, capital_of, &c->features);
    if (!read_bytes(judge, text, c->start - AROUND_BEFORE, c->start, c->sides[0], &before) ||
        !read_bytes(judge, text, c->end, c->end + AROUND_AFTER, c->sides[1], &after))
        return false;
    of_the_neighbours(&c->reading, language, side_of(before, true), side_of(after, false), spelt[0], &c->features);
    return true;
}

static bool add_verdict(PyObject *verdicts, Py_ssize_t row, double log_odds, bool is_respelt, const Case *c) {
    PyObject *rivals[2];
    for (int i = 0; i < 2; i++)
        rivals[i] = PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, c->rivals[i].symbols, (Py_ssize_t)c->rivals[i].length);
    PyObject *verdict = PyObject_CallFunction(verdict_type, "ndiNNNNy#", row, log_odds, c->column, PyBool_FromLong(is_respelt),
                                              as_string(c->reading.whole), rivals[0], rivals[1], &c->features,
                                              (Py_ssize_t)sizeof c->features);
    const bool added = verdict && PyList_Append(verdicts, verdict) == 0;
    Py_XDECREF(verdict);
    return added;
}

typedef struct {
    Bytes text;
    PyObject *words, *verdicts;
    double passing, least;
    RejectCache rejects;
} Batch;

static bool weigh_row(Judge *judge, const Batch *batch, Py_ssize_t row, const int64_t *cells, Case *c) {
    const Bytes text = batch->text;
    if (cells[0] < 0 || cells[0] > cells[1] || cells[1] > text.size || cells[2] < 0 ||
        cells[2] >= PyTuple_GET_SIZE(batch->words) || cells[3] < 0 || cells[3] > NEVER)
        return PyErr_Format(PyExc_ValueError, "the candidate is not in the text");
    const Match match = {.start = (int32_t)cells[0], .end = (int32_t)cells[1], .pattern = (int32_t)cells[2],
                         .cost = (int32_t)cells[3]};
    PyObject *word = PyTuple_GET_ITEM(batch->words, match.pattern);
    if (word == Py_None || !match.cost || is_rejected(batch->rejects, text.bytes, (int32_t)text.size, match)) return true;

    const Language *stated = language_in(judge, judge->stated);
    c->start = match.start, c->end = match.end, c->reading.cost = match.cost, c->column = -1;
    c->features = (Features){0}, c->rivals[0].length = c->rivals[1].length = 0;
    if (!stated || !take_reading(judge, text, word, c)) return false;
    of_the_spelling(&c->reading, stated, &c->features);
    double odds = network_log_odds(judge->sieve, (const float *)&c->features);
    const bool is_respelt = may_be_respelt(&c->reading, judge->accent);
    if (is_respelt || odds >= batch->passing) {
        if (!add_the_place(judge, text, c)) return false;
        odds = network_log_odds(judge->network, (const float *)&c->features);
    } else if (odds < batch->least && batch->rejects.count) {
        reject(batch->rejects, text.bytes, (int32_t)text.size, match);
    }
    return (odds < batch->least && !is_respelt) || add_verdict(batch->verdicts, row, odds, is_respelt, c);
}

static PyObject *weigh(PyObject *self, PyObject *arguments) {
    Batch batch = {0};
    Py_buffer candidates, rejects = {0};
    PyObject *table;
    if (!PyArg_ParseTuple(arguments, "y#y*O!ddO", &batch.text.bytes, &batch.text.size, &candidates, &PyTuple_Type,
                          &batch.words, &batch.passing, &batch.least, &table))
        return NULL;
    Case *c = PyMem_Malloc(sizeof *c);
    if (!c) PyErr_NoMemory();
    else if (batch.text.size > LONGEST_TEXT) PyErr_Format(PyExc_ValueError, "the text is too long");
    else if (table == Py_None || PyObject_GetBuffer(table, &rejects, PyBUF_WRITABLE) == 0) batch.verdicts = PyList_New(0);
    batch.rejects = reject_cache_in(&rejects);
    int64_t cells[4];
    for (Py_ssize_t row = 0; batch.verdicts && row < candidates.len / (Py_ssize_t)sizeof cells; row++) {
        memcpy(cells, (const char *)candidates.buf + row * (Py_ssize_t)sizeof cells, sizeof cells);
        if (!weigh_row((Judge *)self, &batch, row, cells, c) || (row % 1024 == 0 && PyErr_CheckSignals() < 0))
            Py_CLEAR(batch.verdicts);
    }
    PyMem_Free(c), PyBuffer_Release(&candidates), PyBuffer_Release(&rejects);
    return batch.verdicts;
}

static bool prepare_judge(Judge *self, PyObject *arguments) {
    PyObject *detector, *sieve, *network;
    self->arguments = Py_NewRef(arguments);
    if (!PyArg_ParseTuple(arguments, "OOOiiO!O!", &self->describe, &self->load, &detector, &self->stated, &self->accent,
                          network_type, &sieve, network_type, &network))
        return false;
    self->sieve = &((NetworkObject *)sieve)->network, self->network = &((NetworkObject *)network)->network;
    const size_t inputs = (size_t)Py_MAX(self->sieve->sizes[0], self->network->sizes[0]);
    if (self->stated < 0 || self->stated > LANGUAGES || inputs > sizeof(Features) / sizeof(float))
        return PyErr_Format(PyExc_ValueError, "no such language, or too few features");
    if (detector != Py_None && PyObject_GetBuffer(detector, &self->detector, PyBUF_SIMPLE) < 0) return false;
    for (uint32_t character = 0; character < 128; character++) {
        Description description;
        if (!describe(self, &character, 1, &description)) return false;
        self->ascii[character] = description.letters[0];
    }
    if (verdict_type) return true;
    PyObject *module = PyImport_ImportModule("inkgrep.native.features");
    verdict_type = module ? PyObject_GetAttrString(module, "Verdict") : NULL;
    Py_XDECREF(module);
    return verdict_type;
}

static PyObject *create_judge(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
    (void)keywords;
    Judge *self = (Judge *)PyType_GenericAlloc(type, 0);
    if (self && !prepare_judge(self, arguments)) Py_CLEAR(self);
    return (PyObject *)self;
}

static void destroy(PyObject *self) {
    PyTypeObject *type = Py_TYPE(self);
    if ((PyObject *)type == network_type) {
        Py_XDECREF(((NetworkObject *)self)->weights);
    } else {
        Judge *judge = (Judge *)self;
        for (int column = 0; column <= LANGUAGES; column++) unload(judge->languages[column]);
        PyBuffer_Release(&judge->detector);
        Py_XDECREF(judge->arguments);
    }
    type->tp_free(self);
    Py_DECREF(type);
}

static PyObject *count_pair(PyObject *module, PyObject *arguments) {
    (void)module;
    Py_buffer table;
    const uint8_t *key;
    Py_ssize_t size;
    if (!PyArg_ParseTuple(arguments, "y*s#", &table, &key, &size)) return NULL;
    const double count = pair_count((Pairs){table.buf, table.len / (Py_ssize_t)sizeof(uint32_t)}, key, (size_t)size);
    PyBuffer_Release(&table);
    return PyFloat_FromDouble(count);
}

static PyMethodDef network_methods[] = {
    {"log_odds", log_odds, METH_O, "The network's output for some features."},
    {NULL, NULL, 0, NULL},
};

static PyMethodDef judge_methods[] = {
    {"weigh", weigh, METH_VARARGS, "The verdicts on a table of candidates."},
    {NULL, NULL, 0, NULL},
};

static PyMethodDef functions[] = {
    {"pair_count", count_pair, METH_VARARGS, "The count of a key in a table of word pairs."},
    {NULL, NULL, 0, NULL},
};

bool add_score(PyObject *module) {
    network_type = add_class(module, "inkgrep.native._kernel.Network", sizeof(NetworkObject), create_network, destroy,
                             network_methods);
    return network_type &&
           add_class(module, "inkgrep.native._kernel.Judge", sizeof(Judge), create_judge, destroy, judge_methods) &&
           PyModule_AddFunctions(module, functions) == 0;
}
