/* The type primefft._native.Scratch: working memory that many plans share, and one call uses at a time. */
#ifndef PRIMEFFT_PYTHON_SCRATCH_H
#define PRIMEFFT_PYTHON_SCRATCH_H

#include <Python.h>

extern PyType_Spec scratch_spec;

/* The memory of `scratch`, or NULL if that is no Scratch, is too small, or is lent already. Both need the GIL. */
void *borrow_scratch(PyObject *scratch, size_t bytes);
void return_scratch(PyObject *scratch);

#endif
