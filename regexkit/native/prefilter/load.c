/* Load a prefilter, and check it. */
#include "prefilter/prefilter.h"
#include "base/unpack.h"

#define BYTE_SET_BYTES 32

static ByteSet byte_set_from_bits(const uint8_t *bits)
{
    ByteSet set = {0};
    for (int key = 0; key < 256; key++)
        if (bit_at(bits, key))
            byte_set_add(&set, (uint8_t)key);
    return set;
}

static void add_needle(Prefilter *filter, int number, PyObject *needle)
{
    const uint8_t *bits = (const uint8_t *)PyBytes_AS_STRING(needle);
    for (int offset = 0; offset < filter->longest; offset++, bits += BYTE_SET_BYTES) {
        bool is_past_end = offset * BYTE_SET_BYTES >= PyBytes_GET_SIZE(needle);
        for (int byte = 0; byte < BYTE_SET_BYTES; byte++)
            for (unsigned rest = is_past_end ? 255 : bits[byte]; rest; rest &= rest - 1)
                filter->needles_allowing[offset][8 * byte + lowest_bit(rest)] |= 1 << number;
        if (is_past_end)
            bits -= BYTE_SET_BYTES;
    }
}

static void describe_probe(Prefilter *filter, Probe *probe)
{
    const uint8_t *allowing = filter->needles_allowing[probe->offset];
    uint8_t in_all[MAX_NEEDLES], in_any[MAX_NEEDLES] = {0};
    memset(in_all, 255, sizeof in_all);
    for (int key = 0; key < 256; key++) {
        probe->by_low_nibble[key & 15] |= allowing[key];
        probe->by_high_nibble[key >> 4] |= allowing[key];
        for (unsigned rest = allowing[key]; rest; rest &= rest - 1) {
            in_all[lowest_bit(rest)] &= (uint8_t)key;
            in_any[lowest_bit(rest)] |= (uint8_t)key;
        }
    }
    for (int needle = 0; needle < MAX_NEEDLES; needle++) {
        probe->care[needle] = (uint8_t)(in_all[needle] | ~in_any[needle]);
        probe->value[needle] = in_all[needle];
    }
    for (int key = 0; key < 256; key++)
        filter->can_compare &= allowing[key] == ((key & probe->care[0]) == probe->value[0]);
}

static bool load_probes(Prefilter *filter, PyObject *offsets)
{
    filter->probe_count = (int)PyList_GET_SIZE(offsets);
    filter->can_compare = filter->needle_count == 1;
    for (int i = 0; i < filter->probe_count; i++) {
        int64_t offset;
        if (!unpack_integer(PyList_GET_ITEM(offsets, i), 0, filter->shortest - 1, &offset))
            return false;
        filter->probes[i].offset = (int)offset;
        describe_probe(filter, &filter->probes[i]);
    }
    if (filter->probe_count == 1) /* the searches are written for two and for three */
        filter->probes[filter->probe_count++] = filter->probes[0];
    return true;
}

static bool load_stretches(Prefilter *filter, PyObject *stretches)
{
    filter->stretch_count = (int)PyList_GET_SIZE(stretches);
    for (int i = 0; i < filter->stretch_count; i++) {
        PyObject *bits, *max_length;
        int64_t count;
        if (!unpack_tuple(PyList_GET_ITEM(stretches, i), "SO", &bits, &max_length) ||
            !unpack_integer(max_length, 0, PY_SSIZE_T_MAX, &count))
            return false;
        if (PyBytes_GET_SIZE(bits) != BYTE_SET_BYTES)
            return invalid("prefilter");
        Stretch *stretch = &filter->stretches[i];
        stretch->keys = byte_set_from_bits((const uint8_t *)PyBytes_AS_STRING(bits));
        stretch->max_length = (Position)count;
        stretch->has_every_key = true;
        for (int byte = 0; byte < BYTE_SET_BYTES; byte++)
            stretch->has_every_key &= PyBytes_AS_STRING(bits)[byte] == (char)255;
    }
    return true;
}

Prefilter *prefilter_load(PyObject *packed)
{
    PyObject *needles, *offsets, *stretches;
    int by_low_byte, is_whole;
    Position min_offset, behind;
    if (!unpack_tuple(packed, "O!O!ppnnO!", &PyList_Type, &needles, &PyList_Type, &offsets,
                      &by_low_byte, &is_whole, &min_offset, &behind, &PyList_Type, &stretches))
        return NULL;
    Py_ssize_t count = PyList_GET_SIZE(needles), shortest = PY_SSIZE_T_MAX, longest = 0;
    bool is_valid = count >= 1 && count <= MAX_NEEDLES && PyList_GET_SIZE(offsets) <= MAX_PROBES &&
                    PyList_GET_SIZE(stretches) <= MAX_STRETCHES && min_offset >= 0 && behind >= 0 &&
                    min_offset <= PY_SSIZE_T_MAX / 4 && behind <= PY_SSIZE_T_MAX / 4;
    for (Py_ssize_t i = 0; is_valid && i < count; i++) {
        PyObject *needle = PyList_GET_ITEM(needles, i);
        Py_ssize_t size = PyBytes_Check(needle) ? PyBytes_GET_SIZE(needle) : 0;
        is_valid = size && size % BYTE_SET_BYTES == 0 && size <= MAX_NEEDLE_LENGTH * BYTE_SET_BYTES;
        shortest = Py_MIN(shortest, size / BYTE_SET_BYTES);
        longest = Py_MAX(longest, size / BYTE_SET_BYTES);
    }
    if (!is_valid) {
        invalid("prefilter");
        return NULL;
    }
    Prefilter *filter = allocate(1, sizeof(Prefilter) + 256 * longest);
    if (!filter)
        return NULL;
    filter->needle_count = (int)count;
    filter->shortest = (int)shortest;
    filter->longest = (int)longest;
    filter->keep = by_low_byte ? KEEP_LOW_BYTE : KEEP_ALL_BITS;
    filter->is_whole = is_whole && !by_low_byte && !behind;
    filter->min_offset = min_offset;
    filter->behind = behind;
    for (int i = 0; i < count; i++)
        add_needle(filter, i, PyList_GET_ITEM(needles, i));
    if (!PyList_GET_SIZE(offsets))
        filter->run =
            byte_set_from_bits((const uint8_t *)PyBytes_AS_STRING(PyList_GET_ITEM(needles, 0)));
    if (load_probes(filter, offsets) && load_stretches(filter, stretches))
        return filter;
    PyMem_RawFree(filter);
    return NULL;
}
