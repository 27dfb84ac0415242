/* What is done for every file: measuring, reading, and checking UTF-8. plain/files.py has the plain twins. */
#include "python_bindings.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { STRIDE = 128 };

/* Whether so many bytes are all ASCII from `least` on. Without an early exit, compilers vectorise it. */
static bool is_simple_stride(const uint8_t *bytes, uint8_t least) {
    uint8_t seen = 0;
    for (int i = 0; i < STRIDE; i++) seen |= bytes[i] | (uint8_t)(bytes[i] - least);
    return seen < 0x80;
}

/* The size of the character that starts here, by table 3-7 of the Unicode standard. 0 if it is invalid. */
static size_t character_size(const uint8_t *bytes, size_t room) {
    const uint8_t lead = bytes[0];
    if (lead < 0x80) return 1;
    const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || size > room) return 0;
    const uint8_t least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const uint8_t most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (bytes[1] < least || bytes[1] > most) return 0;
    for (size_t i = 2; i < size; i++)
        if ((bytes[i] & 0xC0) != 0x80) return 0;
    return size;
}

/* Whether the bytes are valid UTF-8, and none is below `least`. */
static bool is_valid(const uint8_t *bytes, size_t size, uint8_t least) {
    for (size_t at = 0; at < size;) {
        const size_t stop = size - at < STRIDE ? size : at + STRIDE;
        if (stop - at == STRIDE && is_simple_stride(bytes + at, least)) at = stop;
        while (at < stop) {
            const size_t step = character_size(bytes + at, size - at);
            if (!step || bytes[at] < least) return false;
            at += step;
        }
    }
    return true;
}

static PyObject *is_utf8(PyObject *module, PyObject *data) {
    (void)module;
    Py_buffer view;
    if (PyObject_GetBuffer(data, &view, PyBUF_SIMPLE) < 0) return NULL;
    const bool valid = is_valid(view.buf, (size_t)view.len, 0);
    PyBuffer_Release(&view);
    return PyBool_FromLong(valid);
}

/* One byte more is asked for, to notice a file that has grown. It may also have become a FIFO, which must not block. */
static bool read_whole(const char *path, char *buffer, Py_ssize_t size) {
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0) return false;
    const bool whole = read(descriptor, buffer, (size_t)size + 1) == size;
    close(descriptor);
    return whole;
}

static PyObject *read_utf8(PyObject *module, PyObject *arguments) {
    (void)module;
    PyObject *path;
    Py_ssize_t size;
    if (!PyArg_ParseTuple(arguments, "O&n", PyUnicode_FSConverter, &path, &size)) return NULL;
    /* A bytes object has room for a NUL after its end, which only a file that is refused can overwrite. */
    PyObject *text = PyBytes_FromStringAndSize(NULL, size);
    bool fine = false;
    if (text && size) {
        char *buffer = PyBytes_AS_STRING(text);
        Py_BEGIN_ALLOW_THREADS
        fine = read_whole(PyBytes_AS_STRING(path), buffer, size) && is_valid((const uint8_t *)buffer, (size_t)size, 1);
        Py_END_ALLOW_THREADS
    }
    Py_DECREF(path);
    if (fine || !text) return text;
    Py_DECREF(text);
    Py_RETURN_NONE;
}

/* Asking the open folder for a name spares the system a walk down the whole path. */
static PyObject *file_size(int folder, PyObject *path, unsigned long long avoided) {
    PyObject *encoded;
    if (!PyUnicode_FSConverter(path, &encoded)) return NULL;
    const char *whole = PyBytes_AS_STRING(encoded), *slash = strrchr(whole, '/');
    struct stat status;
    bool ordinary;
    Py_BEGIN_ALLOW_THREADS
    ordinary = !fstatat(folder, slash ? slash + 1 : whole, &status, AT_SYMLINK_NOFOLLOW) && S_ISREG(status.st_mode);
    Py_END_ALLOW_THREADS
    Py_DECREF(encoded);
    return PyLong_FromLongLong(ordinary && status.st_ino != avoided ? status.st_size : -1);
}

static PyObject *file_sizes(PyObject *module, PyObject *arguments) {
    (void)module;
    PyObject *name, *paths;
    unsigned long long avoided;
    if (!PyArg_ParseTuple(arguments, "O&O!K", PyUnicode_FSConverter, &name, &PyList_Type, &paths, &avoided)) return NULL;
    const int folder = open(PyBytes_AS_STRING(name), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    Py_DECREF(name);
    PyObject *sizes = PyList_GetSlice(paths, 0, PY_SSIZE_T_MAX);
    for (Py_ssize_t i = 0; sizes && i < PyList_GET_SIZE(sizes); i++) {
        PyObject *size = file_size(folder, PyList_GET_ITEM(sizes, i), avoided);
        if (!size || PyList_SetItem(sizes, i, size) < 0) Py_CLEAR(sizes);
    }
    if (folder >= 0) close(folder);
    return sizes;
}

PyMethodDef file_functions[] = {
    {"is_utf8", is_utf8, METH_O, "Whether the bytes are valid UTF-8."},
    {"read_utf8", read_utf8, METH_VARARGS, "A file's bytes, if it has this size and is UTF-8 without a NUL."},
    {"file_sizes", file_sizes, METH_VARARGS, "The sizes of regular files in one folder, and -1 for anything else."},
    {NULL, NULL, 0, NULL},
};
