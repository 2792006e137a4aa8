/* The lexer: each terminal is a small backtracking program, run as `re` would run its pattern. */
#ifndef REGEXKIT_LEXER_H
#define REGEXKIT_LEXER_H

#include "base/common.h"

/* No terminal tells apart the characters beyond ASCII, so this code stands for them all. */
#define BEYOND_ASCII 128

/* A terminal's number fits a byte. */
#define MAX_TERMINALS 256

typedef struct {
    int16_t *items;
    Py_ssize_t count;
} Integers;

typedef struct {
    PyObject *terminals;  /* a tuple of their names */
    PyObject *sets;       /* a tuple of bytes, with a flag for each code */
    PyObject *candidates; /* for each code, bytes with the terminals that can start with it */
    Integers program, entries;
} Lexer;

typedef struct {
    int terminal;
    Span span;
} Token;

/* Read what `pack` wrote, each number from `low` to `high`. Free `items` with PyMem_RawFree. */
bool unpack_integers(PyObject *packed, Py_ssize_t low, Py_ssize_t high, Integers *integers);

bool lexer_load(Lexer *lexer, PyObject *terminals, PyObject *program, PyObject *sets,
                PyObject *entries, PyObject *candidates);
void lexer_free(Lexer *lexer);

/* Read the token after `token`, of a terminal that is not disabled. At the end of the text that is
   terminal 0. */
Outcome next_token(const Lexer *lexer, const Text *text, const bool *is_disabled, Token *token);

#endif
