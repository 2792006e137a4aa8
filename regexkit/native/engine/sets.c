#include "engine/sets.h"
#include "base/unpack.h"

#define CAPSULE_NAME "regexkit.Set"
#define CODE_POINTS 0x110000

/* Fill in `bytes` from `narrow`. */
static void set_init_from_narrow(Set *set, bool has_all_wide)
{
    for (int character = 0; character < 256; character++)
        if (set->narrow[character] & IS_MEMBER && (character < 255 || has_all_wide))
            byte_set_add(&set->bytes, (uint8_t)character);
}

void set_init_from_classes(Set *set, const Alphabet *alphabet, const uint8_t *wide, size_t bytes)
{
    bool has_all_wide = true;
    for (size_t i = 0; i < bytes; i++) {
        has_all_wide &= !(wide[i] & ~set->classes[i]);
        set->has_some_wide |= wide[i] & set->classes[i];
    }
    int accepts = set_has_class(set, ACCEPTS(alphabet)) ? MAY_ACCEPT : 0;
    for (int character = 0; character < 256; character++)
        set->narrow[character] =
            (uint8_t)(set_has_class(set, alphabet->narrow[character]) | accepts);
    set_init_from_narrow(set, has_all_wide);
}

/* Needs no GIL: the tuple and its ints never change, and `make_set` saw that each fits a long. */
static long bound_at(const Set *set, Py_ssize_t index)
{
    return PyLong_AsLong(PyTuple_GET_ITEM(set->bounds, index));
}

/* A member has an odd number of bounds at or below it. */
bool shared_set_has(const Set *set, uint32_t character)
{
    Py_ssize_t low = 0, high = PyTuple_GET_SIZE(set->bounds);
    while (low < high) {
        Py_ssize_t middle = (low + high) / 2;
        if (bound_at(set, middle) <= (long)character)
            low = middle + 1;
        else
            high = middle;
    }
    return low & 1;
}

static void free_shared_set(PyObject *capsule)
{
    Set *set = PyCapsule_GetPointer(capsule, CAPSULE_NAME);
    Py_DECREF(set->bounds);
    PyMem_RawFree(set);
}

PyObject *make_set(PyObject *Py_UNUSED(module), PyObject *bounds)
{
    Set *set = NULL;
    if (PyTuple_CheckExact(bounds) && PyTuple_GET_SIZE(bounds) % 2 == 0)
        set = allocate(1, sizeof *set);
    else
        invalid("set");
    int64_t first = 0, stop = 0;
    for (Py_ssize_t i = 0; set && i < PyTuple_GET_SIZE(bounds); i += 2) {
        if (!unpack_integer(PyTuple_GET_ITEM(bounds, i), stop, CODE_POINTS, &first) ||
            !unpack_integer(PyTuple_GET_ITEM(bounds, i + 1), first, CODE_POINTS, &stop)) {
            PyMem_RawFree(set);
            return NULL;
        }
        if (first < 256)
            memset(set->narrow + first, IS_MEMBER, (size_t)(Py_MIN(stop, 256) - first));
    }
    PyObject *capsule = set ? PyCapsule_New(set, CAPSULE_NAME, free_shared_set) : NULL;
    if (!capsule) {
        PyMem_RawFree(set);
        return NULL;
    }
    set->bounds = Py_NewRef(bounds);
    set->has_some_wide = stop > 255;
    set_init_from_narrow(set, first <= 255 && stop == CODE_POINTS);
    return capsule;
}

const Set *shared_set_in(PyObject *capsule)
{
    return PyCapsule_GetPointer(capsule, CAPSULE_NAME);
}
