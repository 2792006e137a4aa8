/* Check a prefilter that Python has chosen, and build the tables of its searches. */
#include "base/unpack.h"
#include "prefilter/prefilter.h"

/* Python hands over a set as a mask: see lowering/byte_projection.py. */
#define MASK_SIZE 65

/* By byte and offset, a bit for each fingerprint that allows it. Too large to keep. */
typedef uint8_t FullTable[256][MAX_NEEDLE_LENGTH];

/* The bytes that the members of a mask project to, as 256 bits. */
static void project_mask(const char *mask, bool by_low_byte, uint8_t bits[32])
{
    memcpy(bits, mask, 32);
    for (int i = 0; i < 32; i++) {
        uint8_t low_bytes = (uint8_t)mask[32 + i];
        if (by_low_byte)
            bits[i] |= low_bytes;
        else if (low_bytes)
            bits[31] |= 128;
    }
}

static ByteSet byte_set_from_mask(PyObject *mask, bool by_low_byte)
{
    uint8_t bits[32];
    project_mask(PyBytes_AS_STRING(mask), by_low_byte, bits);
    ByteSet set = {0};
    for (int byte = 0; byte < 256; byte++)
        if (bit_at(bits, byte))
            byte_set_add(&set, (uint8_t)byte);
    return set;
}

bool keys_load(ByteSet *keys, PyObject *mask)
{
    if (!PyBytes_Check(mask) || PyBytes_GET_SIZE(mask) != MASK_SIZE)
        return invalid("mask");
    *keys = (ByteSet){0};
    for (int i = 0; i < 64; i++) /* from bit 256 up, as for the characters from 256 to 511 */
        for (unsigned bits = (uint8_t)PyBytes_AS_STRING(mask)[i]; bits; bits &= bits - 1)
            byte_set_add(keys, key_of((uint32_t)(8 * i + lowest_bit(bits))));
    return true;
}

/* Past its end, a fingerprint allows every byte. */
static void fill_table(FullTable table, PyObject *fingerprints, bool by_low_byte)
{
    uint8_t ended[MAX_NEEDLE_LENGTH] = {0};
    for (int number = 0; number < PyList_GET_SIZE(fingerprints); number++) {
        Py_ssize_t size = PyBytes_GET_SIZE(PyList_GET_ITEM(fingerprints, number));
        for (Py_ssize_t offset = size / MASK_SIZE; offset < MAX_NEEDLE_LENGTH; offset++)
            ended[offset] |= 1 << number;
    }
    for (int byte = 0; byte < 256; byte++)
        memcpy(table[byte], ended, sizeof ended);
    for (int number = 0; number < PyList_GET_SIZE(fingerprints); number++) {
        PyObject *masks = PyList_GET_ITEM(fingerprints, number);
        for (int offset = 0; offset < PyBytes_GET_SIZE(masks) / MASK_SIZE; offset++) {
            uint8_t bits[32];
            project_mask(PyBytes_AS_STRING(masks) + offset * MASK_SIZE, by_low_byte, bits);
            for (int i = 0; i < 32; i++)
                for (unsigned rest = bits[i]; rest; rest &= rest - 1)
                    table[8 * i + lowest_bit(rest)][offset] |= 1 << number;
        }
    }
}

/* Bytes with equal rows share a class. Moves each class's row to the front of the table, and
   returns their number. */
static int merge_rows(FullTable table, uint8_t class_of_byte[256])
{
    int count = 0;
    for (int byte = 0; byte < 256; byte++) {
        int class = 0;
        while (class < count && memcmp(table[class], table[byte], sizeof *table))
            class += 1;
        if (class == count)
            memmove(table[count++], table[byte], sizeof *table);
        class_of_byte[byte] = (uint8_t)class;
    }
    return count;
}

static void fill_rare_byte(Prefilter *filter, RareByte *rare)
{
    uint8_t in_all = 255, in_any = 0;
    int members = 0;
    for (int byte = 0; byte < 256; byte++) {
        uint8_t fingerprints = allowing(filter, rare->offset, (uint8_t)byte);
        if (!fingerprints)
            continue;
        rare->by_low_nibble[byte & 15] |= fingerprints;
        rare->by_high_nibble[byte >> 4] |= fingerprints;
        in_all &= (uint8_t)byte;
        in_any |= (uint8_t)byte;
        members++;
    }
    rare->care = (uint8_t)(in_all | ~in_any);
    rare->value = in_all;
    /* Comparing is exact if every setting of the other bits gives a member. */
    int accepted = 256;
    for (unsigned bits = rare->care; bits; bits &= bits - 1)
        accepted /= 2;
    filter->can_compare &= accepted == members;
}

static bool load_rare_bytes(Prefilter *filter, PyObject *offsets)
{
    filter->rare_count = (uint8_t)PyList_GET_SIZE(offsets);
    for (int i = 0; i < filter->rare_count; i++) {
        int64_t offset;
        if (!unpack_integer(PyList_GET_ITEM(offsets, i), 0, filter->shortest - 1, &offset))
            return false;
        filter->rare[i].offset = (uint8_t)offset;
        fill_rare_byte(filter, &filter->rare[i]);
    }
    if (filter->rare_count == 1) /* the searches are written for two and for three */
        filter->rare[filter->rare_count++] = filter->rare[0];
    for (int i = 0; filter->rare_tables && i < 2; i++)
        for (int byte = 0; byte < 256; byte++)
            filter->rare_tables[i][byte] = allowing(filter, filter->rare[i].offset, (uint8_t)byte);
    return true;
}

bool stretches_load(Stretch *stretches, PyObject *packed)
{
    for (Py_ssize_t i = 0; i < PyList_GET_SIZE(packed); i++) {
        PyObject *mask, *max_length;
        int64_t count;
        if (!unpack_tuple(PyList_GET_ITEM(packed, i), "SO", &mask, &max_length) ||
            !unpack_integer(max_length, 0, PY_SSIZE_T_MAX, &count))
            return false;
        if (PyBytes_GET_SIZE(mask) != MASK_SIZE)
            return invalid("prefilter");
        stretches[i] = (Stretch){byte_set_from_mask(mask, false), (Position)count};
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
        is_valid = size && size % MASK_SIZE == 0 && size <= MAX_NEEDLE_LENGTH * MASK_SIZE;
        shortest = Py_MIN(shortest, size / MASK_SIZE);
        longest = Py_MAX(longest, size / MASK_SIZE);
    }
    if (!is_valid) {
        invalid("prefilter");
        return NULL;
    }

    FullTable table;
    uint8_t class_of_byte[256];
    fill_table(table, fingerprints, by_low_byte);
    size_t table_size = merge_rows(table, class_of_byte) * sizeof *table;
    size_t stretches_size = PyList_GET_SIZE(stretches) * sizeof(Stretch);
    size_t size = sizeof(Prefilter) + table_size + stretches_size;
    bool has_rare_tables = vector_level == VECTORS_NONE && PyList_GET_SIZE(offsets);
    Prefilter *filter = allocate(1, size + has_rare_tables * 2 * sizeof *filter->rare_tables);
    if (!filter)
        return NULL;
    memcpy(filter->class_of_byte, class_of_byte, sizeof class_of_byte);
    memcpy(filter->allowing, table, table_size);
    filter->stretches = (Stretch *)((char *)(filter + 1) + table_size);
    filter->stretch_count = (uint8_t)PyList_GET_SIZE(stretches);
    filter->rare_tables = has_rare_tables ? (void *)((char *)filter + size) : NULL;
    filter->shortest = (uint8_t)shortest;
    filter->longest = (uint8_t)longest;
    filter->keep = by_low_byte ? KEEP_LOW_BYTE : KEEP_ALL_BITS;
    filter->can_compare = count == 1;
    filter->is_whole = is_whole && !by_low_byte && !behind;
    filter->min_offset = min_offset;
    filter->behind = behind;
    if (!PyList_GET_SIZE(offsets))
        filter->streak = byte_set_from_mask(PyList_GET_ITEM(fingerprints, 0), by_low_byte);
    if (load_rare_bytes(filter, offsets) && stretches_load(filter->stretches, stretches))
        return filter;
    PyMem_RawFree(filter);
    return NULL;
}
