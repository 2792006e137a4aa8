#include "engine/alphabet.h"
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
    Py_buffer narrow, starts, classes;
    static char *names[] = {"size", "narrow", "starts", "classes", NULL};
    if (!unpack_fields(fields, "iy*y*y*", names, &size, &narrow, &starts, &classes))
        return NULL;
    Alphabet *alphabet = NULL;
    if (size < 1 || size > MAX_CLASSES || narrow.len != 512 || classes.len < 2 || classes.len % 2 ||
        starts.len != 2 * classes.len) {
        invalid("alphabet");
    } else if ((alphabet = allocate(1, sizeof(Alphabet) + starts.len + classes.len))) {
        alphabet->size = (uint32_t)size;
        alphabet->interval_count = classes.len / 2;
        alphabet->interval_starts = (uint32_t *)(alphabet + 1);
        alphabet->interval_classes =
            (uint16_t *)(alphabet->interval_starts + alphabet->interval_count);
        memcpy(alphabet->narrow, narrow.buf, 512);
        memcpy(alphabet->interval_starts, starts.buf, starts.len);
        memcpy(alphabet->interval_classes, classes.buf, classes.len);
        if (!is_valid(alphabet)) {
            invalid("alphabet");
            alphabet_free(alphabet);
            alphabet = NULL;
        }
    }
    PyBuffer_Release(&narrow);
    PyBuffer_Release(&starts);
    PyBuffer_Release(&classes);
    return alphabet;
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
    PyMem_RawFree(alphabet->page_offsets);
    PyMem_RawFree(alphabet->pages);
    PyMem_RawFree(alphabet);
}
