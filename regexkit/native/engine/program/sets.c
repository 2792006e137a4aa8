#include "engine/program/sets.h"
#include "base/unpack.h"

#define CAPSULE_NAME "regexkit.Set"
#define CODE_POINTS 0x110000
#define PLANE 0x10000

/* A shared set with more bounds than this, such as \w, has a bitmap of the first plane too. */
#define MOST_BOUNDS_SEARCHED 64

typedef struct SharedSet {
    Set set;
    bool is_negated;              /* then its members are in neither `bounds` nor `base` */
    const struct SharedSet *base; /* the \w of [\w.-], joined to `bounds`; or NULL */
    uint8_t *plane;               /* follows the bounds; or NULL */
    size_t bound_count;
    uint32_t bounds[]; /* as in its `CharSet` */
} SharedSet;

/* Fill in `bytes` from `narrow`. */
static void set_init_from_narrow(Set *set, bool has_all_wide)
{
    /* Character 16 * high + low is bit high % 8 of rows[high / 8][low]. */
    for (int high = 0; high < 16; high++)
        for (int low = 0; low < 16; low++)
            set->bytes.rows[high / 8][low] |=
                (uint8_t)((set->narrow[16 * high + low] & IS_MEMBER) << high % 8);
    if (!has_all_wide)
        byte_set_remove(&set->bytes, 255);
    set->has_everything = has_all_wide && byte_set_count(&set->bytes) == 256;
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

static void add_narrow_keys(Set *set)
{
    byte_set_add_all(&set->keys, &set->bytes);
    if (set->narrow[255] & IS_MEMBER)
        byte_set_add(&set->keys, 255);
    set->has_keys = true;
}

/* For the characters from `first`, which is wide, up to `stop`. True if those have every key. */
static bool add_wide_keys(Set *set, uint32_t first, uint32_t stop)
{
    if (first + 128 <= stop) {
        memset(set->keys.rows[1], 0xFF, sizeof set->keys.rows[1]);
        return true;
    }
    for (; first < stop; first++)
        byte_set_add(&set->keys, key_of(first));
    return false;
}

void set_add_keys(Set *set, const Alphabet *alphabet)
{
    if (set->has_keys)
        return;
    add_narrow_keys(set);
    for (Py_ssize_t i = 0; set->has_some_wide && i < alphabet->interval_count; i++) {
        uint32_t stop =
            i + 1 < alphabet->interval_count ? alphabet->interval_starts[i + 1] : CODE_POINTS;
        if (set_has_class(set, alphabet->interval_classes[i]) &&
            add_wide_keys(set, alphabet->interval_starts[i], stop))
            break;
    }
}

/* ---- Shared sets */

/* A member has an odd number of bounds at or below it. */
INLINE bool is_within_bounds(const SharedSet *shared, uint32_t character)
{
    if (shared->plane && character < PLANE)
        return bit_at(shared->plane, character);
    size_t low = 0, high = shared->bound_count;
    if (!high || character >= shared->bounds[high - 1])
        return false;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (shared->bounds[middle] <= character)
            low = middle + 1;
        else
            high = middle;
    }
    return low & 1;
}

bool shared_set_has(const Set *set, uint32_t character)
{
    const SharedSet *shared = (const SharedSet *)set;
    return shared->is_negated != (is_within_bounds(shared, character) ||
                                  (shared->base && is_within_bounds(shared->base, character)));
}

/* The capsule's context is the base's capsule. */
static void free_shared_set(PyObject *capsule)
{
    Py_XDECREF(PyCapsule_GetContext(capsule));
    PyMem_RawFree(PyCapsule_GetPointer(capsule, CAPSULE_NAME));
}

static void fill_bits(uint8_t *bits, uint32_t first, uint32_t stop)
{
    while (first < stop) {
        bool is_whole_byte = first % 8 == 0 && first + 8 <= stop;
        bits[first / 8] |= (uint8_t)(is_whole_byte ? 0xFF : 1 << first % 8);
        first += is_whole_byte ? 8 : 1;
    }
}

/* Fill in the rest from the bounds, `base` and `is_negated`. */
static bool init_shared_set(SharedSet *shared, PyObject *bounds)
{
    Set *set = &shared->set;
    const SharedSet *base = shared->base;
    if (shared->bound_count % 2 || (base && (base->base || base->is_negated)))
        return invalid("set");
    if (base)
        memcpy(set->narrow, base->set.narrow, sizeof set->narrow);
    bool has_every_wide_key = (base || shared->is_negated) && add_wide_keys(set, 256, CODE_POINTS);
    int64_t first = 0, stop = 0;
    for (size_t i = 0; i < shared->bound_count; i += 2) {
        if (!unpack_integer(PyTuple_GET_ITEM(bounds, i), stop, CODE_POINTS, &first) ||
            !unpack_integer(PyTuple_GET_ITEM(bounds, i + 1), first, CODE_POINTS, &stop))
            return false;
        shared->bounds[i] = (uint32_t)first;
        shared->bounds[i + 1] = (uint32_t)stop;
        if (first < 256)
            memset(set->narrow + first, IS_MEMBER, (size_t)(Py_MIN(stop, 256) - first));
        if (!has_every_wide_key)
            has_every_wide_key = add_wide_keys(set, (uint32_t)Py_MAX(first, 256), (uint32_t)stop);
        if (shared->plane)
            fill_bits(shared->plane, (uint32_t)first, (uint32_t)Py_MIN(stop, PLANE));
    }
    for (int character = 0; shared->is_negated && character < 256; character++)
        set->narrow[character] ^= IS_MEMBER;
    set->has_some_wide = stop > 255 || base || shared->is_negated;
    set_init_from_narrow(set, first <= 255 && stop == CODE_POINTS && !shared->is_negated);
    add_narrow_keys(set);
    return true;
}

PyObject *make_set(PyObject *Py_UNUSED(module), PyObject *arguments)
{
    PyObject *bounds, *base = NULL, *capsule = NULL;
    int is_negated = false;
    if (!PyArg_ParseTuple(arguments, "O|Op", &bounds, &base, &is_negated) ||
        !(PyTuple_CheckExact(bounds) || invalid("set")))
        return NULL;
    size_t count = (size_t)PyTuple_GET_SIZE(bounds);
    size_t plane_size = count > MOST_BOUNDS_SEARCHED ? PLANE / 8 : 0;
    SharedSet *shared = allocate(1, sizeof *shared + count * sizeof *shared->bounds + plane_size);
    if (!shared)
        return NULL;
    shared->bound_count = count;
    shared->plane = plane_size ? (uint8_t *)(shared->bounds + count) : NULL;
    shared->is_negated = is_negated;
    if ((base && !(shared->base = (const SharedSet *)shared_set_in(base))) ||
        !init_shared_set(shared, bounds) ||
        !(capsule = PyCapsule_New(shared, CAPSULE_NAME, free_shared_set))) {
        PyMem_RawFree(shared);
        return NULL;
    }
    PyCapsule_SetContext(capsule, Py_XNewRef(base));
    return capsule;
}

const Set *shared_set_in(PyObject *capsule)
{
    return PyCapsule_GetPointer(capsule, CAPSULE_NAME);
}
