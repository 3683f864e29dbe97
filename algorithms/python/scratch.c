#include "scratch.h"

#include <stdbool.h>

#include "base/arena.h"

typedef struct scratch_object {
  PyObject base;
  pf_arena memory;
  void *start;
  size_t bytes;
  bool is_lent;
} scratch_object;

static PyObject *scratch_new(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
  (void)keywords;
  Py_ssize_t bytes;
  if (!PyArg_ParseTuple(arguments, "n", &bytes)) return NULL;
  scratch_object *self = (scratch_object *)PyType_GenericAlloc(type, 0);
  if (!self) return NULL;
  self->bytes = (size_t)bytes;
  PyThreadState *thread = PyEval_SaveThread(); /* its pages are touched here */
  self->start = pf_allocate(&self->memory, self->bytes, 1);
  PyEval_RestoreThread(thread);
  if (self->start) return &self->base;
  Py_DECREF(&self->base);
  return PyErr_Format(PyExc_MemoryError, "out of memory for the scratch of a transform");
}

static void scratch_dealloc(PyObject *self) {
  PyTypeObject *type = Py_TYPE(self);
  pf_arena_release(&((scratch_object *)self)->memory);
  PyObject_Free(self);
  Py_DECREF((PyObject *)type);
}

void *borrow_scratch(PyObject *scratch, size_t bytes) {
  if (PyType_GetSlot(Py_TYPE(scratch), Py_tp_dealloc) != __extension__(void *) scratch_dealloc) return NULL;
  scratch_object *self = (scratch_object *)scratch;
  if (self->is_lent || self->bytes < bytes) return NULL;
  self->is_lent = true;
  return self->start;
}

void return_scratch(PyObject *scratch) { ((scratch_object *)scratch)->is_lent = false; }

static PyType_Slot slots[] = {
    {Py_tp_new, __extension__(void *) scratch_new}, {Py_tp_dealloc, __extension__(void *) scratch_dealloc}, {0}};

PyType_Spec scratch_spec = {.name = "primefft._native.Scratch",
                            .basicsize = sizeof(scratch_object),
                            .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
                            .slots = slots};
