/* The extension primefft._native: a plan of the C library as a Python object, run on arrays through the buffer
 * protocol. _native.pyi describes its interface, and the package's Python code does everything else. */
#include <Python.h>

#include <stdbool.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "core/plan.h"
#include "finish.h"
#include "job.h"
#include "primefft_backend.h"
#include "scratch.h"

typedef struct plan_object {
  PyObject base;
  primefft_plan *plan;
  primefft_problem problem;
} plan_object;

static PyObject *raise_status(primefft_status status) {
  if (status == PRIMEFFT_OUT_OF_MEMORY) {
    PyErr_SetString(PyExc_MemoryError, "out of memory for the tables or the scratch of a transform");
  } else if (status == PRIMEFFT_UNSUPPORTED) {
    PyObject *errors = PyImport_ImportModule("primefft._errors");
    PyObject *type = errors ? PyObject_GetAttrString(errors, "UnsupportedError") : NULL;
    if (type) PyErr_Format(type, "%s", primefft_last_error());
    Py_XDECREF(type);
    Py_XDECREF(errors);
  } else {
    PyErr_Format(status == PRIMEFFT_BAD_ARGUMENT ? PyExc_ValueError : PyExc_RuntimeError, "%s", primefft_last_error());
  }
  return NULL;
}

static PyObject *plan_new(PyTypeObject *type, PyObject *arguments, PyObject *keywords) {
  (void)keywords;
  const char *backend;
  int transform, single;
  unsigned threads;
  Py_ssize_t n, batch, in_stride, in_distance, out_stride, out_distance;
  if (!PyArg_ParseTuple(arguments, "s(ipnnnnnnI)", &backend, &transform, &single, &n, &batch, &in_stride, &in_distance,
                        &out_stride, &out_distance, &threads))
    return NULL;
  const primefft_problem problem = {.n = (size_t)n,
                                    .batch = (size_t)batch,
                                    .precision = single ? PRIMEFFT_F32 : PRIMEFFT_F64,
                                    .transform = (primefft_transform)transform,
                                    .threads = threads,
                                    .in_stride = (size_t)in_stride,
                                    .in_distance = (size_t)in_distance,
                                    .out_stride = (size_t)out_stride,
                                    .out_distance = (size_t)out_distance};
  plan_object *self = (plan_object *)PyType_GenericAlloc(type, 0);
  if (!self) return NULL;
  PyThreadState *thread = PyEval_SaveThread();
  const primefft_status status = pf_plan_create_without_scratch(&self->plan, backend, &problem);
  PyEval_RestoreThread(thread);
  if (status != PRIMEFFT_OK) {
    Py_DECREF(&self->base);
    return raise_status(status);
  }
  self->problem = primefft_with_defaults(&problem);
  return &self->base;
}

static void plan_dealloc(PyObject *self) {
  PyTypeObject *type = Py_TYPE(self);
  primefft_plan_destroy(((plan_object *)self)->plan);
  PyObject_Free(self);
  Py_DECREF((PyObject *)type);
}

static bool read_loops(PyObject *loops, job *j) {
  const Py_ssize_t count = PyTuple_Size(loops);
  if (count < 0) return false;
  bool valid = count <= MAX_LOOPS;
  for (Py_ssize_t i = 0; valid && i < count; i++) {
    loop *l = &j->loops[i];
    if (!PyArg_ParseTuple(PyTuple_GetItem(loops, i), "nnn", &l->count, &l->in_step, &l->out_step)) return false;
    valid = l->count > 0;
  }
  if (!valid) PyErr_SetString(PyExc_ValueError, "there are too many loops, or one is empty");
  j->loop_count = (size_t)count;
  return valid;
}

static bool holds(const Py_buffer *buffer, extent wanted) {
  if (buffer->len == 0) return false;
  extent e = {0, buffer->itemsize};
  for (int axis = 0; axis < buffer->ndim; axis++) extend(&e, buffer->shape[axis], buffer->strides[axis]);
  return e.first <= wanted.first && wanted.end <= e.end;
}

static PyObject *run_on_buffers(const job *j, PyObject *scratch, const Py_buffer *in, const Py_buffer *out) {
  extent read, written;
  job_extents(j, &read, &written);
  if (!holds(in, read) || !holds(out, written))
    return PyErr_Format(PyExc_ValueError, "an array is smaller than the plan's layout");

  void *borrowed = borrow_scratch(scratch, primefft_plan_scratch_bytes(j->plan));
  PyThreadState *thread = PyEval_SaveThread();
  const primefft_status status = run_job(j, in->buf, out->buf, borrowed);
  PyEval_RestoreThread(thread);
  if (borrowed) return_scratch(scratch);
  return status == PRIMEFFT_OK ? Py_NewRef(Py_None) : raise_status(status);
}

static PyObject *plan_run(PyObject *object, PyObject *arguments) {
  plan_object *self = (plan_object *)object;
  PyObject *input, *output, *loops, *scratch;
  job j; /* not zeroed: most of it is loops that are not used */
  j.plan = self->plan;
  j.problem = &self->problem;
  if (!PyArg_ParseTuple(arguments, "OOOidO", &input, &output, &loops, &j.steps, &j.scale, &scratch) ||
      !read_loops(loops, &j))
    return NULL;

  Py_buffer in, out;
  if (PyObject_GetBuffer(input, &in, PyBUF_STRIDES) != 0) return NULL;
  PyObject *result = NULL;
  if (PyObject_GetBuffer(output, &out, PyBUF_STRIDES | PyBUF_WRITABLE) == 0) {
    result = run_on_buffers(&j, scratch, &in, &out);
    PyBuffer_Release(&out);
  }
  PyBuffer_Release(&in);
  return result;
}

static PyObject *plan_bytes(PyObject *self, PyObject *unused) {
  (void)unused;
  return PyLong_FromSize_t(primefft_plan_bytes(((plan_object *)self)->plan));
}

static PyObject *plan_scratch_bytes(PyObject *self, PyObject *unused) {
  (void)unused;
  return PyLong_FromSize_t(primefft_plan_scratch_bytes(((plan_object *)self)->plan));
}

static PyObject *plan_texts(PyObject *self, PyObject *unused) {
  (void)unused;
  const primefft_plan *plan = ((plan_object *)self)->plan;
  return Py_BuildValue("sss", primefft_plan_description(plan), primefft_plan_tree(plan), primefft_plan_isa(plan));
}

static PyObject *backend_name(PyObject *module, PyObject *index) {
  (void)module;
  const size_t i = PyLong_AsSize_t(index);
  return PyErr_Occurred() ? NULL : Py_BuildValue("z", primefft_backend_name(i));
}

/* glibc keeps the free gaps of its heap resident until it is asked. */
static PyObject *trim_heap(PyObject *module, PyObject *unused) {
  (void)module;
  (void)unused;
#ifdef __GLIBC__
  (void)malloc_trim(0);
#endif
  return Py_NewRef(Py_None);
}

static PyMethodDef plan_methods[] = {{"run", plan_run, METH_VARARGS, NULL},
                                     {"nbytes", plan_bytes, METH_NOARGS, NULL},
                                     {"scratch_bytes", plan_scratch_bytes, METH_NOARGS, NULL},
                                     {"texts", plan_texts, METH_NOARGS, NULL},
                                     {0}};

/* Python's slots hold functions as `void *`, which POSIX allows and ISO C does not. */
static PyType_Slot plan_slots[] = {{Py_tp_new, __extension__(void *) plan_new},
                                   {Py_tp_dealloc, __extension__(void *) plan_dealloc},
                                   {Py_tp_methods, plan_methods},
                                   {0}};

static PyType_Spec plan_spec = {.name = "primefft._native.Plan",
                                .basicsize = sizeof(plan_object),
                                .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
                                .slots = plan_slots};

static int add_type(PyObject *module, PyType_Spec *spec) {
  PyObject *type = PyType_FromSpec(spec);
  const int result = type ? PyModule_AddType(module, (PyTypeObject *)type) : -1;
  Py_XDECREF(type);
  return result;
}

static int fill_module(PyObject *module) {
  static const struct {
    const char *name;
    long value;
  } constants[] = {{"FORWARD", PRIMEFFT_FORWARD}, {"BACKWARD", PRIMEFFT_BACKWARD}, {"R2C", PRIMEFFT_R2C},
                   {"C2R", PRIMEFFT_C2R},         {"CONJUGATE", FINISH_CONJUGATE}, {"MIRROR", FINISH_MIRROR},
                   {"REVERSE", FINISH_REVERSE},   {"MAX_N", PRIMEFFT_MAX_N}};
  for (size_t i = 0; i < sizeof constants / sizeof *constants; i++)
    if (PyModule_AddIntConstant(module, constants[i].name, constants[i].value) != 0) return -1;
  if (PyModule_AddStringConstant(module, "VERSION", primefft_version()) != 0) return -1;
  return add_type(module, &plan_spec) == 0 ? add_type(module, &scratch_spec) : -1;
}

PyMODINIT_FUNC PyInit__native(void);
PyMODINIT_FUNC PyInit__native(void) {
  static PyMethodDef methods[] = {
      {"backend_name", backend_name, METH_O, NULL}, {"trim_heap", trim_heap, METH_NOARGS, NULL}, {0}};
  static PyModuleDef_Slot slots[] = {{Py_mod_exec, __extension__(void *) fill_module}, {0}};
  static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "primefft._native", .m_methods = methods,
                                   .m_slots = slots};
  return PyModuleDef_Init(&definition);
}
