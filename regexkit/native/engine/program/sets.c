#include "engine/program/sets.h"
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
static bool is_within_bounds(const Set *set, uint32_t character)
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

bool shared_set_has(const Set *set, uint32_t character)
{
    return set->is_negated != (is_within_bounds(set, character) ||
                               (set->base && is_within_bounds(set->base, character)));
}

/* The capsule's context is the base's capsule. */
static void free_shared_set(PyObject *capsule)
{
    Set *set = PyCapsule_GetPointer(capsule, CAPSULE_NAME);
    Py_DECREF(set->bounds);
    Py_XDECREF(PyCapsule_GetContext(capsule));
    PyMem_RawFree(set);
}

/* Fill in the rest from `bounds`, `base` and `is_negated`. */
static bool init_shared_set(Set *set)
{
    const Set *base = set->base;
    if (PyTuple_GET_SIZE(set->bounds) % 2 || (base && (base->base || base->is_negated)))
        return invalid("set");
    if (base)
        memcpy(set->narrow, base->narrow, sizeof set->narrow);
    int64_t first = 0, stop = 0;
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(set->bounds); i += 2) {
        if (!unpack_integer(PyTuple_GET_ITEM(set->bounds, i), stop, CODE_POINTS, &first) ||
            !unpack_integer(PyTuple_GET_ITEM(set->bounds, i + 1), first, CODE_POINTS, &stop))
            return false;
        if (first < 256)
            memset(set->narrow + first, IS_MEMBER, (size_t)(Py_MIN(stop, 256) - first));
    }
    for (int character = 0; set->is_negated && character < 256; character++)
        set->narrow[character] ^= IS_MEMBER;
    set->has_some_wide = stop > 255 || base || set->is_negated;
    set_init_from_narrow(set, first <= 255 && stop == CODE_POINTS && !set->is_negated);
    return true;
}

PyObject *make_set(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    PyObject *bounds, *base = NULL, *capsule = NULL;
    int is_negated = false;
    if (!PyArg_ParseTuple(arguments, "O|Op", &bounds, &base, &is_negated))
        return NULL;
    Set *set = PyTuple_CheckExact(bounds) || invalid("set") ? allocate(1, sizeof *set) : NULL;
    if (!set)
        return NULL;
    set->bounds = bounds;
    set->is_negated = is_negated;
    if ((base && !(set->base = shared_set_in(base))) || !init_shared_set(set) ||
        !(capsule = PyCapsule_New(set, CAPSULE_NAME, free_shared_set))) {
        PyMem_RawFree(set);
        return NULL;
    }
    Py_INCREF(bounds);
    PyCapsule_SetContext(capsule, Py_XNewRef(base));
    return capsule;
}

const Set *shared_set_in(PyObject *capsule)
{
    return PyCapsule_GetPointer(capsule, CAPSULE_NAME);
}
