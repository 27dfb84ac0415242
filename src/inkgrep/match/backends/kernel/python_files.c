/* Reads a small file and checks its encoding in one call. pipeline/scan/reference.py has the plain twin. */
#include "python_bindings.h"

#include <fcntl.h>
#include <unistd.h>

enum { STRIDE = 128 };

/* Whether so many bytes are all ASCII and none is NUL. Without an early exit, compilers vectorise it. */
static bool is_simple_stride(const uint8_t *bytes) {
    uint8_t seen = 0;
    for (int i = 0; i < STRIDE; i++) seen |= bytes[i] | (uint8_t)(bytes[i] - 1);
    return seen < 0x80;
}

/* The size of the character that starts here, by table 3-7 of the Unicode standard. 0 if it is invalid, or NUL. */
static size_t character_size(const uint8_t *bytes, size_t room) {
    const uint8_t lead = bytes[0];
    if (lead < 0x80) return lead != 0;
    const size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || size > room) return 0;
    const uint8_t least = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const uint8_t most = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (bytes[1] < least || bytes[1] > most) return 0;
    for (size_t i = 2; i < size; i++)
        if ((bytes[i] & 0xC0) != 0x80) return 0;
    return size;
}

static bool is_text(const uint8_t *bytes, size_t size) {
    for (size_t at = 0; at < size;) {
        const size_t stop = size - at < STRIDE ? size : at + STRIDE;
        if (stop - at == STRIDE && is_simple_stride(bytes + at)) at = stop;
        while (at < stop) {
            const size_t step = character_size(bytes + at, size - at);
            if (!step) return false;
            at += step;
        }
    }
    return true;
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
        fine = read_whole(PyBytes_AS_STRING(path), buffer, size) && is_text((const uint8_t *)buffer, (size_t)size);
        Py_END_ALLOW_THREADS
    }
    Py_DECREF(path);
    if (fine || !text) return text;
    Py_DECREF(text);
    Py_RETURN_NONE;
}

PyMethodDef file_functions[] = {
    {"read_utf8", read_utf8, METH_VARARGS, "A file's bytes, if it has this size and is UTF-8 without a NUL."},
    {NULL, NULL, 0, NULL},
};
