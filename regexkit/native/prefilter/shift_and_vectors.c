/* The vector loop of shift_and.h. */
#include "base/byte_set_vectors.h"
#include "prefilter/shift_and.h"

#ifdef HAVE_VECTORS

VECTORIZED INLINE Position skip_misfits(const ShiftAnd *filter, const Text *text, Position at,
                                        Position to, int width)
{
    const RareSets *rare = &filter->rare[width > 1];
    /* The last vector overlaps the one before it, rather than reaching past the text. */
    const Position last_base = text->length - filter->length + 1 - VECTOR_SIZE;
    for (to = Py_MIN(to, last_base + VECTOR_SIZE); at < to;) {
        Position base = Py_MIN(at, last_base);
        Flags fits = vector_of(255);
        for (int i = 0; i < RARE_SETS; i++)
            fits &=
                are_members(&rare->low_bytes[i], vector_project(text->data, base + rare->offsets[i],
                                                                KEEP_LOW_BYTE, width));
        uint32_t bits = vector_any(fits) ? vector_bits(fits, width) >> (at - base) : 0;
        if (bits)
            return at + lowest_bit(bits);
        at = base + VECTOR_SIZE;
    }
    return at;
}

VECTORIZED Position SIZED(rare_sets_skip)(const ShiftAnd *filter, const Text *text, Position at,
                                          Position to)
{
    return BY_WIDTH(text->width, skip_misfits, filter, text, at, to);
}

#endif
