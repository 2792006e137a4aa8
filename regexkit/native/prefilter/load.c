/* Check a prefilter that Python has chosen, and build the tables of its searches. */
#include "prefilter/prefilter.h"
#include "base/unpack.h"

#define BYTE_SET_BYTES 32

static ByteSet byte_set_from_bits(const uint8_t *bits)
{
    ByteSet set = {0};
    for (int byte = 0; byte < 256; byte++)
        if (bit_at(bits, byte))
            byte_set_add(&set, (uint8_t)byte);
    return set;
}

/* Past its end, a fingerprint allows every byte. */
static void add_fingerprint(Prefilter *filter, int number, PyObject *fingerprint)
{
    const uint8_t *bits = (const uint8_t *)PyBytes_AS_STRING(fingerprint);
    for (int offset = 0; offset < filter->longest; offset++, bits += BYTE_SET_BYTES) {
        bool is_past_end = offset * BYTE_SET_BYTES >= PyBytes_GET_SIZE(fingerprint);
        for (int byte = 0; byte < BYTE_SET_BYTES; byte++)
            for (unsigned rest = is_past_end ? 255 : bits[byte]; rest; rest &= rest - 1)
                filter->allowing[offset][8 * byte + lowest_bit(rest)] |= 1 << number;
        if (is_past_end)
            bits -= BYTE_SET_BYTES;
    }
}

static void fill_rare_byte(Prefilter *filter, RareByte *rare)
{
    const uint8_t *allowing = filter->allowing[rare->offset];
    uint8_t in_all[MAX_FINGERPRINTS], in_any[MAX_FINGERPRINTS] = {0};
    memset(in_all, 255, sizeof in_all);
    for (int byte = 0; byte < 256; byte++) {
        rare->by_low_nibble[byte & 15] |= allowing[byte];
        rare->by_high_nibble[byte >> 4] |= allowing[byte];
        for (unsigned rest = allowing[byte]; rest; rest &= rest - 1) {
            in_all[lowest_bit(rest)] &= (uint8_t)byte;
            in_any[lowest_bit(rest)] |= (uint8_t)byte;
        }
    }
    for (int fingerprint = 0; fingerprint < MAX_FINGERPRINTS; fingerprint++) {
        rare->care[fingerprint] = (uint8_t)(in_all[fingerprint] | ~in_any[fingerprint]);
        rare->value[fingerprint] = in_all[fingerprint];
    }
    for (int byte = 0; byte < 256; byte++)
        filter->can_compare &= allowing[byte] == ((byte & rare->care[0]) == rare->value[0]);
}

static bool load_rare_bytes(Prefilter *filter, PyObject *offsets)
{
    filter->rare_count = (int)PyList_GET_SIZE(offsets);
    filter->can_compare = filter->fingerprint_count == 1;
    for (int i = 0; i < filter->rare_count; i++) {
        int64_t offset;
        if (!unpack_integer(PyList_GET_ITEM(offsets, i), 0, filter->shortest - 1, &offset))
            return false;
        filter->rare[i].offset = (int)offset;
        fill_rare_byte(filter, &filter->rare[i]);
    }
    if (filter->rare_count == 1) /* the searches are written for two and for three */
        filter->rare[filter->rare_count++] = filter->rare[0];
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
        stretch->bytes = byte_set_from_bits((const uint8_t *)PyBytes_AS_STRING(bits));
        stretch->max_length = (Position)count;
    }
    return true;
}

Prefilter *prefilter_load(PyObject *packed)
{
    static char *names[] = {"fingerprints", "rare_offsets", "by_low_byte", "is_whole",
                            "min_offset",   "behind",       "reach",       NULL};
    PyObject *fingerprints, *offsets, *stretches;
    int by_low_byte, is_whole;
    Position min_offset, behind;
    if (!unpack_fields(packed, "O!O!ppnnO!", names, &PyList_Type, &fingerprints, &PyList_Type,
                       &offsets, &by_low_byte, &is_whole, &min_offset, &behind, &PyList_Type,
                       &stretches))
        return NULL;
    Py_ssize_t count = PyList_GET_SIZE(fingerprints), shortest = PY_SSIZE_T_MAX, longest = 0;
    bool is_valid = count >= 1 && count <= MAX_FINGERPRINTS &&
                    PyList_GET_SIZE(offsets) <= MAX_RARE_BYTES &&
                    PyList_GET_SIZE(stretches) <= MAX_STRETCHES && min_offset >= 0 && behind >= 0 &&
                    min_offset <= PY_SSIZE_T_MAX / 4 && behind <= PY_SSIZE_T_MAX / 4;
    for (Py_ssize_t i = 0; is_valid && i < count; i++) {
        PyObject *fingerprint = PyList_GET_ITEM(fingerprints, i);
        Py_ssize_t size = PyBytes_Check(fingerprint) ? PyBytes_GET_SIZE(fingerprint) : 0;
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
    filter->fingerprint_count = (int)count;
    filter->shortest = (int)shortest;
    filter->longest = (int)longest;
    filter->keep = by_low_byte ? KEEP_LOW_BYTE : KEEP_ALL_BITS;
    filter->is_whole = is_whole && !by_low_byte && !behind;
    filter->min_offset = min_offset;
    filter->behind = behind;
    for (int i = 0; i < count; i++)
        add_fingerprint(filter, i, PyList_GET_ITEM(fingerprints, i));
    if (!PyList_GET_SIZE(offsets))
        filter->streak = byte_set_from_bits(
            (const uint8_t *)PyBytes_AS_STRING(PyList_GET_ITEM(fingerprints, 0)));
    if (load_rare_bytes(filter, offsets) && load_stretches(filter, stretches))
        return filter;
    PyMem_RawFree(filter);
    return NULL;
}
