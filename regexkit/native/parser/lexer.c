#include "parser/lexer.h"
#include "base/unpack.h"

/* As in `syntax/parsing/lalr_loop.py`. An instruction is `argument << 3 | opcode`. */
enum { READ, SPLIT, JUMP, BACK, ACCEPT, IF_MATCH, UNLESS_MATCH, ATOMIC };

/* Of lookarounds and atomic groups in a terminal. It keeps a wrong program from recursing. */
#define MAX_DEPTH 16

bool unpack_integers(PyObject *packed, Py_ssize_t low, Py_ssize_t high, Integers *integers)
{
    if (!PyBytes_Check(packed))
        return invalid("table");
    const uint8_t *bytes = (const uint8_t *)PyBytes_AS_STRING(packed);
    integers->count = PyBytes_GET_SIZE(packed) / 2;
    if (!(integers->items = allocate(integers->count, sizeof *integers->items)))
        return false;
    for (Py_ssize_t i = 0; i < integers->count; i++) {
        int16_t value = integers->items[i] = (int16_t)(bytes[2 * i] | bytes[2 * i + 1] << 8);
        if (value < low || value > high)
            return invalid("table");
    }
    return true;
}

static bool is_valid_program(const Lexer *lexer)
{
    const Integers *program = &lexer->program;
    for (Py_ssize_t i = 0; i < program->count; i++) {
        int32_t opcode = program->items[i] & 7, argument = program->items[i] >> 3;
        if (argument >= (opcode == READ ? PyTuple_GET_SIZE(lexer->sets) : program->count))
            return false;
    }
    for (Py_ssize_t i = 0; i < PyTuple_GET_SIZE(lexer->sets); i++) {
        PyObject *set = PyTuple_GET_ITEM(lexer->sets, i);
        if (!PyBytes_CheckExact(set) || PyBytes_GET_SIZE(set) != BEYOND_ASCII + 1)
            return false;
    }
    return program->count && program->items[program->count - 1] == ACCEPT;
}

static bool are_valid_terminals(const Lexer *lexer)
{
    Py_ssize_t count = PyTuple_GET_SIZE(lexer->terminals);
    if (!count || count > MAX_TERMINALS || lexer->entries.count != count ||
        PyTuple_GET_SIZE(lexer->candidates) != BEYOND_ASCII + 1)
        return false;
    for (Py_ssize_t i = 0; i < count; i++) {
        PyObject *name = PyTuple_GET_ITEM(lexer->terminals, i);
        if (!PyUnicode_CheckExact(name) || !PyUnicode_GET_LENGTH(name))
            return false;
    }
    for (int code = 0; code <= BEYOND_ASCII; code++) {
        PyObject *row = PyTuple_GET_ITEM(lexer->candidates, code);
        if (!PyBytes_CheckExact(row))
            return false;
        for (Py_ssize_t i = 0; i < PyBytes_GET_SIZE(row); i++)
            if ((uint8_t)PyBytes_AS_STRING(row)[i] >= count)
                return false;
    }
    return true;
}

bool lexer_load(Lexer *lexer, PyObject *terminals, PyObject *program, PyObject *sets,
                PyObject *entries, PyObject *candidates)
{
    lexer->terminals = Py_NewRef(terminals);
    lexer->sets = Py_NewRef(sets);
    lexer->candidates = Py_NewRef(candidates);
    return unpack_integers(program, 0, INT16_MAX, &lexer->program) &&
           unpack_integers(entries, 0, lexer->program.count - 1, &lexer->entries) &&
           ((is_valid_program(lexer) && are_valid_terminals(lexer)) || invalid("lexer"));
}

void lexer_free(Lexer *lexer)
{
    Py_XDECREF(lexer->terminals);
    Py_XDECREF(lexer->sets);
    Py_XDECREF(lexer->candidates);
    PyMem_RawFree(lexer->program.items);
    PyMem_RawFree(lexer->entries.items);
}

typedef struct {
    int32_t next;
    Position position;
} Choice;

/* The choices left open. They move from `first` to the heap only for a long token. */
typedef struct {
    Choice *items;
    size_t count, capacity;
    Choice first[128];
} Choices;

static bool push_choice(Choices *choices, Choice choice)
{
    if (UNLIKELY(choices->count == choices->capacity)) {
        Choice *items = allocate(choices->capacity *= 2, sizeof *items);
        if (!items)
            return false;
        memcpy(items, choices->items, choices->count * sizeof *items);
        if (choices->items != choices->first)
            PyMem_RawFree(choices->items);
        choices->items = items;
    }
    choices->items[choices->count++] = choice;
    return true;
}

static uint32_t code_at(const Text *text, Position position)
{
    uint32_t code = read_character(text->data, position, text->width);
    return Py_MIN(code, BEYOND_ASCII);
}

/* Run the code from `next` at `*end`, and move `*end` to where its first match ends. */
static Outcome run(const Lexer *lexer, const Text *text, Choices *choices, int depth, int32_t next,
                   Position *end)
{
    if (depth > MAX_DEPTH)
        return invalid("lexer"), FAILED;
    size_t callers_choices = choices->count;
    Position position = *end;
    for (;;) {
        int32_t opcode = lexer->program.items[next] & 7, argument = lexer->program.items[next] >> 3;
        next++;
        switch (opcode) {
        case READ: {
            const char *set = PyBytes_AS_STRING(PyTuple_GET_ITEM(lexer->sets, argument));
            if (position < text->length && set[code_at(text, position++)])
                continue;
            break;
        }
        case SPLIT:
            if (!push_choice(choices, (Choice){argument, position}))
                return FAILED;
            continue;
        case JUMP:
            next = argument;
            continue;
        case BACK:
            if ((position -= argument) >= 0)
                continue;
            break;
        case ACCEPT:
            choices->count = callers_choices;
            *end = position;
            return FOUND;
        default: {
            Position inner_end = position;
            Outcome inner = run(lexer, text, choices, depth + 1, next, &inner_end);
            if (inner == FAILED)
                return FAILED;
            if ((inner == NOT_FOUND) != (opcode == UNLESS_MATCH))
                break;
            next = argument;
            position = opcode == ATOMIC ? inner_end : position;
            continue;
        }
        }
        if (choices->count == callers_choices)
            return NOT_FOUND;
        Choice choice = choices->items[--choices->count];
        next = choice.next;
        position = choice.position;
    }
}

Outcome next_token(const Lexer *lexer, const Text *text, const bool *is_disabled, Token *token)
{
    Position start = token->span.end;
    *token = (Token){0, {start, start}};
    if (start == text->length)
        return FOUND;
    Choices choices;
    choices.items = choices.first;
    choices.count = 0;
    choices.capacity = Py_ARRAY_LENGTH(choices.first);
    PyObject *candidates = PyTuple_GET_ITEM(lexer->candidates, code_at(text, start));
    Outcome outcome = NOT_FOUND;
    for (Py_ssize_t i = 0; outcome == NOT_FOUND && i < PyBytes_GET_SIZE(candidates); i++) {
        int terminal = (uint8_t)PyBytes_AS_STRING(candidates)[i];
        Position end = start;
        if (!is_disabled[terminal] &&
            run(lexer, text, &choices, 0, lexer->entries.items[terminal], &end) < 0)
            outcome = FAILED;
        else if (end > start) {
            *token = (Token){terminal, {start, end}};
            outcome = FOUND;
        }
    }
    if (choices.items != choices.first)
        PyMem_RawFree(choices.items);
    return outcome;
}
