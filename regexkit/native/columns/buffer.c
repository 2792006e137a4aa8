/* Memory that was filled without the GIL, handed to Python without a copy. */
#include "columns/result.h"

typedef struct {
    PyObject_HEAD
    void *memory;
    Py_ssize_t size;
} BufferObject;

PyObject *buffer_owning(PyTypeObject *type, void *memory, size_t size)
{
    /* If this fails the memory stays as it is, unless there was none. */
    void *shrunk = PyMem_RawRealloc(memory, Py_MAX(size, 1));
    memory = shrunk ? shrunk : memory;
    BufferObject *self = memory ? PyObject_New(BufferObject, type) : (void *)PyErr_NoMemory();
    if (!self) {
        PyMem_RawFree(memory);
        return NULL;
    }
    self->memory = memory;
    self->size = (Py_ssize_t)size;
    return (PyObject *)self;
}

static int buffer_lend(BufferObject *self, Py_buffer *view, int flags)
{
    return PyBuffer_FillInfo(view, (PyObject *)self, self->memory, self->size, true, flags);
}

static void buffer_dealloc(BufferObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    PyMem_RawFree(self->memory);
    PyObject_Free(self);
    Py_DECREF(type);
}

static PyType_Slot slots[] = {
    {Py_bf_getbuffer, buffer_lend},
    {Py_tp_dealloc, buffer_dealloc},
    {0},
};

PyType_Spec buffer_spec = {
    .name = "regexkit._native.Buffer",
    .basicsize = sizeof(BufferObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_DISALLOW_INSTANTIATION | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};
