#include "grep/line_literals.h"
#include "base/unpack.h"

#define CODE_POINTS 0x110000
#define INSIDE 0x80000000 /* a match may not start after such a character, or end before one */

/* The markers: bytes that never occur in UTF-8. */
#define MAY_START 0xFE
#define MAY_END 0xFF

#define MAX_SPELLING 6
#define SHORTEST_WINDOW 4096
#define COST_OF_STEP 4

/* The bytes that the trie reads on stepping back to `at`: the UTF-8 of the folded character there,
   and then the markers for the position before it. Returns their number. */
INLINE int spell(const LiteralSetObject *set, const Text *text, Position at, uint8_t *bytes,
                 bool has_markers, int width)
{
    int count = 0;
    uint32_t traits = 0;
    if (at < text->length) {
        uint32_t code = read_character(text->data, at, width);
        traits = set->traits[code];
        code ^= traits & ~INSIDE;
        if (code < 0x80) {
            bytes[count++] = (uint8_t)code;
        } else {
            int more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
            bytes[count++] = (uint8_t)(0xFF80 >> more | code >> 6 * more);
            while (more--)
                bytes[count++] = 0x80 | (code >> 6 * more & 0x3F);
        }
    }
    if (has_markers && !(traits & INSIDE))
        bytes[count++] = MAY_END;
    if (has_markers && !(at && set->traits[read_character(text->data, at - 1, width)] & INSIDE))
        bytes[count++] = MAY_START;
    return count;
}

/* Read from `at` back to `start`. Fill the window; or, without one, stop at any match. */
INLINE Outcome read_back(const LiteralSetObject *set, Fuel *fuel, const Text *text, Position at,
                         Position start, LiteralWindow *window, bool has_markers, int width)
{
    const AhoCorasick *trie = &set->trie;
    uint32_t node = 0;
    while (at >= start) {
        Position stop = Py_MAX(start, at - SHORTEST_WINDOW);
        if (!fuel_spend(fuel, COST_OF_STEP * (at - stop + 1)))
            return FAILED;
        for (; at >= stop; at--) {
            uint8_t bytes[MAX_SPELLING];
            int count = spell(set, text, at, bytes, has_markers, width);
            for (int i = 0; i < count; i++)
                node = aho_corasick_step(trie, node, bytes[i]);
            uint32_t output = trie->nodes[node].output;
            if (!window && output)
                return FOUND;
            if (window && at < window->end)
                window->lengths[at - start] =
                    output ? (int32_t)trie->nodes[output].literal : set->has_empty - 1;
        }
    }
    return NOT_FOUND;
}

Outcome literal_set_occurs(const LiteralSetObject *set, Fuel *fuel, const Text *text)
{
    if (set->has_empty)
        return FOUND;
    if (set->has_markers)
        return BY_WIDTH(text->width, read_back, set, fuel, text, text->length, 0, NULL, true);
    return BY_WIDTH(text->width, read_back, set, fuel, text, text->length, 0, NULL, false);
}

Outcome literal_set_find(const LiteralSetObject *set, Fuel *fuel, const Text *text,
                         LiteralWindow *window, Position from, Span *span)
{
    /* With windows as long as the longest string, no character is read more than twice. */
    Position size = Py_MAX(SHORTEST_WINDOW, set->longest);
    if (!window->lengths && !(window->lengths = PyMem_RawCalloc(size, sizeof(int32_t))))
        return raise_out_of_memory(fuel);
    for (; from <= text->length; from++) {
        if (from >= window->end) {
            window->start = from;
            window->end = Py_MIN(from + size, text->length + 1);
            Position last = Py_MIN(window->end + set->longest, text->length);
            if (read_back(set, fuel, text, last, from, window, set->has_markers, text->width) ==
                FAILED)
                return FAILED;
        }
        Position length = window->lengths[from - window->start];
        if (length >= 0) {
            *span = (Span){from, Py_MIN(from + length, text->length)};
            return FOUND;
        }
    }
    return NOT_FOUND;
}

static bool load_traits(LiteralSetObject *self, PyObject *folds, PyObject *inside)
{
    if (!(self->traits = allocate(CODE_POINTS, sizeof *self->traits)))
        return false;
    PyObject *key, *value;
    int64_t first, second;
    for (Py_ssize_t position = 0; PyDict_Next(folds, &position, &key, &value);) {
        if (!unpack_integer(key, 0, CODE_POINTS - 1, &first) ||
            !unpack_integer(value, 0, CODE_POINTS - 1, &second))
            return false;
        self->traits[first] = (uint32_t)(first ^ second);
    }
    second = 0;
    for (Py_ssize_t i = 0; i + 1 < PyTuple_GET_SIZE(inside); i += 2) {
        if (!unpack_integer(PyTuple_GET_ITEM(inside, i), second, CODE_POINTS, &first) ||
            !unpack_integer(PyTuple_GET_ITEM(inside, i + 1), first, CODE_POINTS, &second))
            return false;
        for (; first < second; first++)
            self->traits[first] |= INSIDE;
        self->has_markers = true;
    }
    return true;
}

static Text text_of(PyObject *string)
{
    return (Text){PyUnicode_DATA(string), PyUnicode_GET_LENGTH(string), PyUnicode_KIND(string)};
}

/* Each literal's name in the trie is its length in characters. */
static bool build_trie(LiteralSetObject *self, PyObject *strings)
{
    size_t count = PyTuple_GET_SIZE(strings), room = 1;
    for (size_t i = 0; i < count; i++) {
        PyObject *string = PyTuple_GET_ITEM(strings, i);
        if (!PyUnicode_CheckExact(string) ||
            PyUnicode_GET_LENGTH(string) >= INT32_MAX / MAX_SPELLING)
            return invalid("fixed string");
        room += PyUnicode_GET_LENGTH(string) + 1;
    }
    /* Most of this room is never touched, and so costs no memory. */
    uint8_t *spellings = allocate(room, MAX_SPELLING), *end = spellings;
    TrieLiteral *literals = spellings ? allocate(count + 1, sizeof *literals) : NULL;
    for (size_t i = 0; literals && i < count; i++) {
        Text text = text_of(PyTuple_GET_ITEM(strings, i));
        const uint8_t *start = end;
        for (Position at = text.length; at >= 0; at--)
            end += spell(self, &text, at, end, self->has_markers, text.width);
        literals[i] = (TrieLiteral){start, (uint32_t)(end - start), (uint32_t)text.length, 0};
        self->has_empty |= end == start;
        self->longest = Py_MAX(self->longest, text.length);
    }
    bool succeeded = literals && aho_corasick_build(&self->trie, literals, count);
    PyMem_RawFree(literals);
    PyMem_RawFree(spellings);
    return succeeded;
}

static PyObject *set_new(PyTypeObject *type, PyObject *arguments, PyObject *keywords)
{
    static char *names[] = {"strings", "folds", "inside", NULL};
    PyObject *strings, *folds, *inside;
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "O!O!O!", names, &PyTuple_Type, &strings,
                                     &PyDict_Type, &folds, &PyTuple_Type, &inside))
        return NULL;
    LiteralSetObject *self = (LiteralSetObject *)type->tp_alloc(type, 0);
    if (self && !(load_traits(self, folds, inside) && build_trie(self, strings)))
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void set_dealloc(LiteralSetObject *self)
{
    PyTypeObject *type = Py_TYPE(self);
    PyMem_RawFree(self->traits);
    aho_corasick_free(&self->trie);
    type->tp_free(self);
    Py_DECREF(type);
}

/* Each interpreter has a type of its own, and all share this constructor. */
bool is_literal_set(PyObject *object)
{
    return Py_TYPE(object)->tp_new == set_new;
}

PyType_Spec literal_set_spec = {
    .name = "regexkit._native.LiteralSet",
    .basicsize = sizeof(LiteralSetObject),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = (PyType_Slot[]){{Py_tp_new, set_new}, {Py_tp_dealloc, set_dealloc}, {0}},
};
