#include "engine/program/alphabet.h"
#include "base/unpack.h"

static bool is_valid(const Alphabet *alphabet)
{
    for (int character = 0; character < 256; character++)
        if (alphabet->narrow[character] >= alphabet->size)
            return false;
    for (Py_ssize_t i = 0; i < alphabet->interval_count; i++) {
        uint32_t start = alphabet->interval_starts[i];
        bool ascends = i ? start > alphabet->interval_starts[i - 1] : start == 256;
        if (!ascends || alphabet->interval_classes[i] >= alphabet->size)
            return false;
    }
    return true;
}

Alphabet *alphabet_load(PyObject *fields)
{
    int size;
    PyObject *narrow, *starts, *classes;
    static char *names[] = {"size", "narrow", "starts", "classes", NULL};
    if (!unpack_fields(fields, "iSSS", names, &size, &narrow, &starts, &classes))
        return NULL;
    Alphabet *alphabet = allocate(1, sizeof *alphabet);
    if (!alphabet)
        return NULL;
    Py_ssize_t count = alphabet->interval_count = PyBytes_GET_SIZE(classes) / 2;
    alphabet->size = (uint32_t)size;
    alphabet->starts_owner = Py_NewRef(starts);
    alphabet->classes_owner = Py_NewRef(classes);
    alphabet->interval_starts = (const uint32_t *)PyBytes_AS_STRING(starts);
    alphabet->interval_classes = (const uint16_t *)PyBytes_AS_STRING(classes);
    if (size >= 1 && size <= MAX_CLASSES && PyBytes_GET_SIZE(narrow) == sizeof alphabet->narrow &&
        count && PyBytes_GET_SIZE(starts) == 4 * count) {
        memcpy(alphabet->narrow, PyBytes_AS_STRING(narrow), sizeof alphabet->narrow);
        if (is_valid(alphabet))
            return alphabet;
    }
    invalid("alphabet");
    alphabet_free(alphabet);
    return NULL;
}

static Py_ssize_t interval_of(const Alphabet *alphabet, uint32_t character)
{
    Py_ssize_t low = 0, high = alphabet->interval_count;
    while (high - low > 1) {
        Py_ssize_t middle = (low + high) / 2;
        if (alphabet->interval_starts[middle] <= character)
            low = middle;
        else
            high = middle;
    }
    return low;
}

uint32_t alphabet_search(const Alphabet *alphabet, uint32_t character)
{
    if (character < 256)
        return alphabet->narrow[character];
    return alphabet->interval_classes[interval_of(alphabet, character)];
}

bool alphabet_make_pages(Alphabet *alphabet)
{
    uint32_t *offsets = allocate(256, sizeof *offsets);
    if (!offsets)
        return false;
    /* Neighbouring pages that lie within one interval share their memory. */
    offsets[1] = 256;
    for (uint32_t page = 2; page < 256; page++) {
        bool is_same =
            interval_of(alphabet, (page - 1) << 8) == interval_of(alphabet, page << 8 | 255);
        offsets[page] = offsets[page - 1] + (is_same ? 0 : 256);
    }
    uint16_t *pages = allocate(offsets[255] + 256, sizeof *pages);
    if (!pages) {
        PyMem_RawFree(offsets);
        return false;
    }
    memcpy(pages, alphabet->narrow, sizeof alphabet->narrow);
    for (uint32_t page = 1; page < 256; page++) {
        if (offsets[page] == offsets[page - 1])
            continue;
        Py_ssize_t interval = interval_of(alphabet, page << 8);
        for (uint32_t low = 0; low < 256; low++) {
            if (interval + 1 < alphabet->interval_count &&
                alphabet->interval_starts[interval + 1] == (page << 8 | low))
                interval++;
            pages[offsets[page] + low] = alphabet->interval_classes[interval];
        }
    }
    alphabet->page_offsets = offsets;
    alphabet->pages = pages;
    return true;
}

void alphabet_free(Alphabet *alphabet)
{
    if (!alphabet)
        return;
    Py_DECREF(alphabet->starts_owner);
    Py_DECREF(alphabet->classes_owner);
    PyMem_RawFree(alphabet->page_offsets);
    PyMem_RawFree(alphabet->pages);
    PyMem_RawFree(alphabet);
}
