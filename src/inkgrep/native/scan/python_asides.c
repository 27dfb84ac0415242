#include "../python_bindings.h"
#include "asides.h"

static PyObject *running_text(PyObject *module, PyObject *arguments) {
    (void)module;
    const char *name;
    const uint8_t *bytes;
    Py_ssize_t size, reach;
    int for_words, keeps_heads;
    if (!PyArg_ParseTuple(arguments, "sy#npp", &name, &bytes, &size, &reach, &for_words, &keeps_heads)) return NULL;
    const VectorPath *const *path = vector_paths;
    while (path[1] && (strcmp((*path)->name, name) || !(*path)->supported())) path++;
    RunningText running = {0};
    PyObject *result;
    if (!cut_asides(*path, bytes, (size_t)size, reach, for_words, keeps_heads, &running))
        result = PyErr_NoMemory();
    else if (!running.cuts.count) result = Py_NewRef(Py_None);
    else
        result = Py_BuildValue("y#y#O", running.text.items, (Py_ssize_t)running.text.count, running.cuts.items,
                               (Py_ssize_t)(running.cuts.count * sizeof(Cut)), running.has_head ? Py_True : Py_False);
    free(running.text.items), free(running.cuts.items);
    return result;
}

PyMethodDef aside_functions[] = {
    {"running_text", running_text, METH_VARARGS, "A text without its asides, and the table of what was cut."},
    {NULL, NULL, 0, NULL},
};
