/* Matches become lines, and lines are printed. plain/lines.py has the twins, and says what each gives. */
#include "lines.h"

typedef struct {
    const char *bytes;
    Py_ssize_t size;
} Bytes;

typedef struct {
    char *bytes;
    size_t size, room;
} Output;

static bool put(Output *out, const void *bytes, Py_ssize_t size) {
    if (!size) return true;
    if (out->size + (size_t)size > out->room) {
        const size_t room = 2 * (out->size + (size_t)size) + 256;
        char *larger = PyMem_Realloc(out->bytes, room);
        if (!larger) return PyErr_NoMemory(), false;
        out->bytes = larger, out->room = room;
    }
    memcpy(out->bytes + out->size, bytes, (size_t)size);
    out->size += (size_t)size;
    return true;
}

static bool put_text(Output *out, Bytes text) { return put(out, text.bytes, text.size); }

/* What was put, unless there was an error. */
static PyObject *finished(Output *out) {
    PyObject *bytes = PyErr_Occurred() ? NULL : PyBytes_FromStringAndSize(out->bytes, (Py_ssize_t)out->size);
    PyMem_Free(out->bytes);
    return bytes;
}

static int64_t line_start(Bytes text, int64_t at) {
    while (at && text.bytes[at - 1] != '\n') at--;
    return at;
}

static int64_t line_end(Bytes text, int64_t at) {
    const char *end = memchr(text.bytes + at, '\n', (size_t)(text.size - at));
    return end ? end - text.bytes : text.size;
}

static void number_lines(Bytes text, LineRow *lines, size_t count, int64_t at, int64_t number) {
    for (size_t i = 0; i < count; i++) {
        for (; at < lines[i].start; at++) number += text.bytes[at] == '\n';
        lines[i].number = number;
    }
}

/* Put the lines that start from `*at` to `stop`. */
static bool put_gap(Output *out, Bytes text, int64_t *at, int64_t stop) {
    while (*at < stop) {
        const LineRow line = {.start = *at, .end = line_end(text, *at), .column = 1};
        if (!put(out, &line, sizeof line)) return false;
        *at = line.end + 1;
    }
    return true;
}

static bool put_lines(Output *out, Bytes text, const MatchRow *matches, Py_ssize_t count, int64_t gaps, int64_t stop) {
    for (Py_ssize_t i = 0; i < count; i++)
        if (!is_span(matches[i].start, matches[i].end, text.size)) return false;
    for (Py_ssize_t i = 0; i < count;) {
        const int64_t start = line_start(text, matches[i].start), end = line_end(text, matches[i].start);
        LineRow line = {.start = start, .end = end, .first = i, .rank = matches[i].rank, .column = 1};
        for (; i < count && matches[i].start <= end; i++, line.matches++) {
            line.uncertain += matches[i].score < CERTAIN;
            if (matches[i].rank < line.rank) line.rank = matches[i].rank;
            if (matches[i].end > line.end) line.end = line_end(text, matches[i].end - 1);
        }
        if (!put_gap(out, text, &gaps, start < stop ? start : stop) || !put(out, &line, sizeof line)) return false;
        if (gaps <= end) gaps = end + 1;
    }
    return put_gap(out, text, &gaps, stop);
}

static PyObject *lines_of(PyObject *module, PyObject *arguments) {
    (void)module;
    Bytes text;
    Py_buffer cells;
    Py_ssize_t start, number, gaps, stop;
    if (!PyArg_ParseTuple(arguments, "y#y*nnnn", &text.bytes, &text.size, &cells, &start, &number, &gaps, &stop))
        return NULL;
    Output out = {0};
    const bool fits = is_span(start, stop, text.size) && is_span(0, gaps, PY_SSIZE_T_MAX);
    if (fits && put_lines(&out, text, cells.buf, ROWS(cells, MatchRow), gaps, stop) && number)
        number_lines(text, (LineRow *)out.bytes, out.size / sizeof(LineRow), start, number);
    PyBuffer_Release(&cells);
    return finished(&out);
}

typedef struct {
    Bytes text, separator, prefix[2], before_number, after_number[2], before_match, after_match;
    int numbers, columns, singly;
    Py_buffer matches;
    PyObject *clean;
} Printer;

static bool is_printable(const char *bytes, size_t size) {
    bool printable = true;
    for (size_t i = 0; i < size; i++) printable &= (uint8_t)(bytes[i] - ' ') < 0x7f - ' ';
    return printable;
}

static bool put_shown(Output *out, const Printer *printer, int64_t start, int64_t end) {
    const size_t size = (size_t)(end - start);
    if (!size) return true;
    if (!put(out, printer->text.bytes + start, end - start)) return false;
    char *const part = out->bytes + out->size - size;
    for (char *at = part; (at = memchr(at, '\n', (size_t)(part + size - at)));) *at = ' ';
    if (printer->clean == Py_None || is_printable(part, size)) return true;
    PyObject *cleaned = PyObject_CallFunction(printer->clean, "y#", part, (Py_ssize_t)size);
    const char *bytes = cleaned ? PyBytes_AsString(cleaned) : NULL;
    out->size -= size;
    const bool done = bytes && put(out, bytes, PyBytes_GET_SIZE(cleaned));
    Py_XDECREF(cleaned);
    return done;
}

static bool put_number(Output *out, const Printer *printer, uint64_t number, bool context) {
    char digits[20], *const end = digits + sizeof digits, *at = end;
    for (; number; number /= 10) *--at = (char)('0' + number % 10);
    return at == end || (put_text(out, printer->before_number) && put(out, at, end - at) &&
                         put_text(out, printer->after_number[context]));
}

static bool put_line(Output *out, const Printer *printer, LineRow line) {
    const Py_ssize_t known = ROWS(printer->matches, MatchRow);
    if (!is_span(line.start, line.end, printer->text.size) || !is_span(0, line.first, known) ||
        !is_span(0, line.matches, known - line.first))
        return false;
    if (line.looks & OPENS && !put_text(out, printer->separator)) return false;
    if (line.part == ELSEWHERE) return true;
    const bool context = line.looks & CONTEXT;
    if ((line.matches || line.part == FIRST) &&
        !(put_text(out, printer->prefix[context]) &&
          put_number(out, printer, printer->numbers ? (uint64_t)line.number : 0, context) &&
          put_number(out, printer, printer->columns ? (uint64_t)line.column : 0, context)))
        return false;
    int64_t done = line.start;
    for (int64_t i = 0; printer->before_match.size && i < line.matches; i++) {
        MatchRow match = ((const MatchRow *)printer->matches.buf)[line.first + i];
        if (match.end > line.end) match.end = line.end;
        if (match.start < done || match.start >= match.end) continue;
        if (!(put_shown(out, printer, done, match.start) && put_text(out, printer->before_match) &&
              put_shown(out, printer, match.start, match.end) && put_text(out, printer->after_match)))
            return false;
        done = match.end;
    }
    return put_shown(out, printer, done, line.end) && (line.looks & UNENDED || put(out, "\n", 1));
}

typedef struct {
    int64_t rank;
    Py_ssize_t index;
} Turn;

static int by_rank(const void *first, const void *second) {
    const Turn *a = first, *b = second;
    return a->rank != b->rank ? (a->rank > b->rank) - (a->rank < b->rank) : (a->index > b->index) - (a->index < b->index);
}

/* Print the lines from turn `*i` on that make one record. */
static PyObject *next_record(const Printer *printer, const LineRow *lines, const Turn *turns, Py_ssize_t count, Py_ssize_t *i) {
    const LineRow *first = &lines[turns[*i].index], *line;
    Output out = {0};
    do line = &lines[turns[(*i)++].index];
    while (put_line(&out, printer, *line) && !printer->singly && line->part != ELSEWHERE && *i < count &&
           turns[*i].rank == first->rank);
    PyObject *bytes = finished(&out);
    return bytes ? Py_BuildValue("LLN", (long long)first->rank, (long long)first->start, bytes) : NULL;
}

static bool add_records(PyObject *records, const Printer *printer, const LineRow *lines, Py_ssize_t count) {
    Turn *turns = PyMem_New(Turn, (size_t)count);
    if (!turns) return PyErr_NoMemory(), false;
    for (Py_ssize_t i = 0; i < count; i++) turns[i] = (Turn){lines[i].rank, i};
    if (!printer->singly) qsort(turns, (size_t)count, sizeof(Turn), by_rank);
    for (Py_ssize_t i = 0; i < count && !PyErr_Occurred();) {
        PyObject *record = next_record(printer, lines, turns, count, &i);
        if (record && PyBytes_GET_SIZE(PyTuple_GET_ITEM(record, 2))) PyList_Append(records, record);
        Py_XDECREF(record);
    }
    PyMem_Free(turns);
    return !PyErr_Occurred();
}

#define TEXT(text) &(text).bytes, &(text).size

static PyObject *print_lines(PyObject *module, PyObject *arguments) {
    (void)module;
    Printer p;
    Py_buffer lines;
    if (!PyArg_ParseTuple(arguments, "y#y*y*(y#y#y#y#y#y#y#y#pp)pO", TEXT(p.text), &lines, &p.matches, TEXT(p.separator),
                          TEXT(p.prefix[0]), TEXT(p.prefix[1]), TEXT(p.before_number), TEXT(p.after_number[0]),
                          TEXT(p.after_number[1]), TEXT(p.before_match), TEXT(p.after_match), &p.numbers,
                          &p.columns, &p.singly, &p.clean))
        return NULL;
    PyObject *records = PyList_New(0);
    if (records && !add_records(records, &p, lines.buf, ROWS(lines, LineRow))) Py_CLEAR(records);
    PyBuffer_Release(&lines);
    PyBuffer_Release(&p.matches);
    return records;
}

PyMethodDef line_functions[] = {
    {"lines_of", lines_of, METH_VARARGS, "The lines of some matches, and those between them."},
    {"print_lines", print_lines, METH_VARARGS, "Lines as grep prints them, joined into records."},
    {NULL, NULL, 0, NULL},
};
