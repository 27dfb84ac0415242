/* What the score's bindings need of the lexicon's. */
#include "lexicon.h"

/* NULL, with an exception, unless the object is of that type. */
const Costs *costs_of(PyObject *object);
const Lexicon *lexicon_of(PyObject *object);

/* A text's column in the detector, and its lead over the next. -1 with an exception. */
int language_of(const Py_buffer *model, PyObject *text, int *lead);

/* Returns the type, which the module keeps alive. */
PyObject *add_class(PyObject *module, const char *name, int size, newfunc create, destructor destroy, PyMethodDef *methods);
