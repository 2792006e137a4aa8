/* The map from characters to the classes that `lowering/alphabet.py` made. RE2 calls it the byte
   map. For \w+@ there are three classes: \w, the @, and all else. */
#ifndef REGEXKIT_ALPHABET_H
#define REGEXKIT_ALPHABET_H

#include "base/common.h"

typedef struct {
    uint16_t narrow[256];
    uint32_t size;
    /* From 256 up: where each interval starts, and its class. */
    Py_ssize_t interval_count;
    const uint32_t *interval_starts;
    const uint16_t *interval_classes;
    PyObject *starts_owner, *classes_owner; /* bytes objects, which many patterns share */
    /* The same for the Basic Multilingual Plane in two look-ups, made on first seeing wide text. */
    uint32_t *page_offsets;
    uint16_t *pages;
} Alphabet;

/* The pseudo-classes, which follow the real ones: a newline that ends the text, and the lack of a
   character beyond either end. ACCEPTS is a bit found only in first sets. */
#define FINAL_NEWLINE(alphabet) ((alphabet)->size)
#define EDGE(alphabet) ((alphabet)->size + 1)
#define ACCEPTS(alphabet) ((alphabet)->size + 2)

#define MAX_CLASSES (UINT16_MAX - 3)

Alphabet *alphabet_load(PyObject *fields);
bool alphabet_make_pages(Alphabet *alphabet);
void alphabet_free(Alphabet *alphabet);

/* Works for any character, without the pages. */
uint32_t alphabet_search(const Alphabet *alphabet, uint32_t character);

INLINE uint32_t class_of(const Alphabet *alphabet, uint32_t character, int width)
{
    if (width == 1)
        return alphabet->narrow[character];
    if (width == 4 && character > 0xFFFF)
        return alphabet_search(alphabet, character);
    return alphabet->pages[alphabet->page_offsets[character >> 8] + (character & 255)];
}

/* The class at any position, pseudo-classes included. */
INLINE uint32_t class_at(const Alphabet *alphabet, const Text *text, Position at, int width)
{
    if (at < 0 || at >= text->length)
        return EDGE(alphabet);
    uint32_t character = read_character(text->data, at, width);
    if (at == text->length - 1 && character == '\n')
        return FINAL_NEWLINE(alphabet);
    return class_of(alphabet, character, width);
}

#endif
