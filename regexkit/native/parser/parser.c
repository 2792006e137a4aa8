#include "parser/parser.h"
#include "base/threads.h"
#include "base/unpack.h"
#include "parser/lexer.h"

/* What a rule does with each child, as in `syntax/parsing/lalr_loop.py`. */
enum { DROP, KEEP, SPLICE };

#define NO_TERMINAL (-1)

typedef struct {
    int origin;
    PyObject *method; /* "" to make a list */
    const char *uses;
    Py_ssize_t length;
    int passes_only_child;
} Rule;

/* It holds only strings and tuples of plain data, so it can be in no cycle. */
typedef struct {
    PyObject ob_base;
    Lexer lexer;
    PyObject *ignored;    /* bytes, with a flag for each terminal */
    PyObject *rule_table; /* owns what `rules` point to */
    Rule *rules;
    Integers moves, forced;
    Py_ssize_t symbol_count;
    int final;
    PyObject *known_name, *disabled_name; /* two attributes of a builder */
    PyObject *disabled;                   /* the frozenset that `is_disabled` stands for */
    bool is_disabled[MAX_TERMINALS];
} Parser;

typedef struct {
    int32_t state;
    PyObject *value;
} Entry;

/* One parse. */
typedef struct {
    Parser *parser;
    PyObject *string, *builder;
    PyObject *known, *disabled; /* its attributes; NULL once a call may have changed them */
    PyObject *last_disabled;    /* the frozenset that `is_disabled` stands for */
    bool is_disabled[MAX_TERMINALS];
    Text text;
    Token token;  /* the lookahead; after a shift, only its span */
    int previous; /* the terminal last shifted */
    Entry *stack;
    Py_ssize_t depth, capacity;
} Parse;

/* ---- Loading the tables */

static bool load_rules(Parser *self)
{
    Py_ssize_t count = PyTuple_GET_SIZE(self->rule_table);
    if (!(self->rules = allocate(count, sizeof *self->rules)))
        return false;
    for (Py_ssize_t i = 0; i < count; i++) {
        Rule *rule = &self->rules[i];
        if (!unpack_tuple(PyTuple_GET_ITEM(self->rule_table, i), "iUy#p", &rule->origin,
                          &rule->method, &rule->uses, &rule->length, &rule->passes_only_child))
            return false;
        if (rule->origin < 0 || rule->origin >= self->symbol_count)
            return invalid("rule");
    }
    return true;
}

static bool load_moves(Parser *self, PyObject *moves, PyObject *forced)
{
    Py_ssize_t rule_count = PyTuple_GET_SIZE(self->rule_table);
    Py_ssize_t terminal_count = PyTuple_GET_SIZE(self->lexer.terminals);
    if (!unpack_integers(forced, -rule_count, 0, &self->forced) ||
        !unpack_integers(moves, -rule_count, self->forced.count - 1, &self->moves))
        return false;
    self->symbol_count = self->forced.count ? self->moves.count / self->forced.count : 0;
    return (self->symbol_count >= terminal_count &&
            PyBytes_GET_SIZE(self->ignored) == terminal_count) ||
           invalid("parser");
}

static PyObject *parser_new(PyTypeObject *type, PyObject *arguments, PyObject *keywords)
{
    static char *names[] = {"terminals", "ignored", "program", "sets",  "entries", "candidates",
                            "moves",     "forced",  "rules",   "final", NULL};
    PyObject *terminals, *ignored, *program, *sets, *entries, *candidates, *moves, *forced, *rules;
    int final;
    if (!PyArg_ParseTupleAndKeywords(arguments, keywords, "$O!SOO!OO!OOO!i", names, &PyTuple_Type,
                                     &terminals, &ignored, &program, &PyTuple_Type, &sets, &entries,
                                     &PyTuple_Type, &candidates, &moves, &forced, &PyTuple_Type,
                                     &rules, &final))
        return NULL;
    Parser *self = (Parser *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->ignored = Py_NewRef(ignored);
    self->rule_table = Py_NewRef(rules);
    self->final = final;
    if (!(lexer_load(&self->lexer, terminals, program, sets, entries, candidates) &&
          load_moves(self, moves, forced) && load_rules(self) &&
          (self->known_name = PyUnicode_InternFromString("known")) &&
          (self->disabled_name = PyUnicode_InternFromString("disabled_terminals"))))
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void parser_dealloc(Parser *self)
{
    PyTypeObject *type = Py_TYPE(self);
    lexer_free(&self->lexer);
    Py_XDECREF(self->ignored);
    Py_XDECREF(self->rule_table);
    Py_XDECREF(self->known_name);
    Py_XDECREF(self->disabled_name);
    Py_XDECREF(self->disabled);
    PyMem_RawFree(self->rules);
    PyMem_RawFree(self->moves.items);
    PyMem_RawFree(self->forced.items);
    type->tp_free(self);
    Py_DECREF(type);
}

/* ---- Tokens */

static PyObject *name_of(const Parse *parse, int terminal)
{
    return terminal == NO_TERMINAL ? Py_None
                                   : PyTuple_GET_ITEM(parse->parser->lexer.terminals, terminal);
}

/* Have the builder raise its error. */
static bool reject(Parse *parse, int terminal)
{
    Span span = parse->token.span;
    PyObject *result =
        PyObject_CallMethod(parse->builder, "reject", "OnnO", name_of(parse, terminal), span.start,
                            span.end, name_of(parse, parse->previous));
    Py_XDECREF(result);
    return result && invalid("builder");
}

static void forget_attributes(Parse *parse)
{
    Py_CLEAR(parse->known);
    Py_CLEAR(parse->disabled);
}

/* The set seldom changes, even from one parse to the next, so the parser keeps its flags. */
static bool copy_flags(Parse *parse)
{
    Parser *parser = parse->parser;
    Py_ssize_t count = PyTuple_GET_SIZE(parser->lexer.terminals);
    if (parse->disabled != parser->disabled) {
        Py_CLEAR(parser->disabled);
        for (Py_ssize_t i = 0; i < count; i++) {
            int is_member = PySet_Contains(parse->disabled, name_of(parse, (int)i));
            if (is_member < 0)
                return false;
            parser->is_disabled[i] = is_member;
        }
        Py_XSETREF(parser->disabled, Py_NewRef(parse->disabled));
    }
    memcpy(parse->is_disabled, parser->is_disabled, count * sizeof(bool));
    Py_XSETREF(parse->last_disabled, Py_NewRef(parse->disabled));
    return true;
}

static bool update_disabled(Parse *parse)
{
    if (!parse->disabled &&
        !(parse->disabled = PyObject_GetAttr(parse->builder, parse->parser->disabled_name)))
        return false;
    if (parse->disabled == parse->last_disabled)
        return true;
    bool succeeded;
    Py_BEGIN_CRITICAL_SECTION(parse->parser);
    succeeded = PyFrozenSet_Check(parse->disabled) ? copy_flags(parse) : invalid("builder");
    Py_END_CRITICAL_SECTION();
    return succeeded;
}

static bool read_token(Parse *parse)
{
    const Parser *parser = parse->parser;
    Outcome outcome = update_disabled(parse) ? FOUND : FAILED;
    for (bool skips = true; skips && outcome == FOUND;) {
        outcome = next_token(&parser->lexer, &parse->text, parse->is_disabled, &parse->token);
        skips = parse->token.terminal && PyBytes_AS_STRING(parser->ignored)[parse->token.terminal];
    }
    return outcome == NOT_FOUND ? reject(parse, NO_TERMINAL) : outcome == FOUND;
}

/* What the builder's method for the terminal makes of the text; without one, the text. */
static PyObject *convert(Parse *parse, PyObject *terminal, PyObject *text)
{
    forget_attributes(parse);
    PyObject *method = PyObject_GetAttr(parse->builder, terminal);
    if (!method) {
        if (!PyErr_ExceptionMatches(PyExc_AttributeError))
            return NULL;
        PyErr_Clear();
        return Py_NewRef(text);
    }
    /* The free slot in front lets a bound method put `self` there, and copy nothing. */
    PyObject *slots[] = {NULL, text, PyLong_FromSsize_t(parse->token.span.start)};
    PyObject *value =
        slots[2] ? PyObject_Vectorcall(method, slots + 1, 2 | PY_VECTORCALL_ARGUMENTS_OFFSET, NULL)
                 : NULL;
    Py_XDECREF(slots[2]);
    Py_DECREF(method);
    return value;
}

static PyObject *token_value(Parse *parse)
{
    PyObject *terminal = name_of(parse, parse->token.terminal);
    if (PyUnicode_READ_CHAR(terminal, 0) == '_') /* Lark leaves these out */
        return Py_NewRef(Py_None);
    Span span = parse->token.span;
    PyObject *text = PyUnicode_Substring(parse->string, span.start, span.end);
    if (text && !parse->known)
        parse->known = PyObject_GetAttr(parse->builder, parse->parser->known_name);
    PyObject *value = NULL;
    if (text && parse->known && (PyDict_Check(parse->known) || invalid("builder"))) {
#if PY_VERSION_HEX >= 0x030D0000
        PyDict_GetItemRef(parse->known, text, &value); /* another thread may replace it */
#else
        value = Py_XNewRef(PyDict_GetItemWithError(parse->known, text));
#endif
        if (!value && !PyErr_Occurred())
            value = convert(parse, terminal, text);
    }
    Py_XDECREF(text);
    return value;
}

/* ---- The stack */

static int32_t move_from_top(const Parse *parse, int symbol)
{
    const Parser *parser = parse->parser;
    int32_t state = parse->stack[parse->depth - 1].state;
    return parser->moves.items[state * parser->symbol_count + symbol];
}

/* Takes over `value`, which is NULL after an error. */
static bool push(Parse *parse, int32_t state, PyObject *value)
{
    if (!value)
        return false;
    if (parse->depth == parse->capacity) {
        parse->capacity = 2 * parse->capacity + 32;
        Entry *stack = PyMem_Realloc(parse->stack, parse->capacity * sizeof *stack);
        if (!stack) {
            Py_DECREF(value);
            return PyErr_NoMemory();
        }
        parse->stack = stack;
    }
    parse->stack[parse->depth++] = (Entry){state, value};
    return true;
}

static void pop(Parse *parse, Py_ssize_t count)
{
    while (count--)
        Py_DECREF(parse->stack[--parse->depth].value);
}

/* The list of the children that a rule keeps. */
static PyObject *select_children(const Rule *rule, const Entry *children)
{
    /* A list that comes first is extended in place, or a long sequence would be quadratic. */
    bool extends = rule->length && rule->uses[0] == SPLICE && PyList_Check(children[0].value);
    PyObject *list = extends ? Py_NewRef(children[0].value) : PyList_New(0);
    for (Py_ssize_t i = extends; list && i < rule->length; i++) {
        PyObject *child = children[i].value;
        if ((rule->uses[i] == KEEP && PyList_Append(list, child) < 0) ||
            (rule->uses[i] == SPLICE &&
             PyList_SetSlice(list, PY_SSIZE_T_MAX, PY_SSIZE_T_MAX, child) < 0))
            Py_CLEAR(list);
    }
    return list;
}

static PyObject *rule_value(Parse *parse, const Rule *rule)
{
    const Entry *children = parse->stack + parse->depth - rule->length;
    if (rule->passes_only_child && rule->length == 1 && rule->uses[0] == KEEP)
        return Py_NewRef(children[0].value);
    PyObject *list = select_children(rule, children);
    if (!list || !PyUnicode_GET_LENGTH(rule->method))
        return list;
    PyObject *value;
    if (rule->passes_only_child && PyList_GET_SIZE(list) == 1) {
        value = Py_NewRef(PyList_GET_ITEM(list, 0));
    } else {
        forget_attributes(parse);
        value = PyObject_CallMethodOneArg(parse->builder, rule->method, list);
    }
    Py_DECREF(list);
    return value;
}

static bool reduce(Parse *parse, const Rule *rule)
{
    if (rule->length >= parse->depth)
        return invalid("parser");
    PyObject *value = rule_value(parse, rule);
    pop(parse, rule->length);
    return push(parse, Py_MAX(move_from_top(parse, rule->origin), 0), value);
}

static bool shift(Parse *parse, int32_t state)
{
    PyObject *value = token_value(parse);
    parse->previous = parse->token.terminal;
    parse->token.terminal = NO_TERMINAL;
    return push(parse, state, value);
}

/* Parse until the whole text's value is on top of the stack. */
static bool run(Parse *parse)
{
    const Parser *parser = parse->parser;
    for (;;) {
        int32_t state = parse->stack[parse->depth - 1].state, move = parser->forced.items[state];
        if (!move) {
            if (parse->token.terminal == NO_TERMINAL && !read_token(parse))
                return false;
            if (state == parser->final && parse->token.terminal == 0)
                return true;
            if (!(move = move_from_top(parse, parse->token.terminal)))
                return reject(parse, parse->token.terminal);
        }
        if (!(move > 0 ? shift(parse, move) : reduce(parse, &parser->rules[~move])))
            return false;
    }
}

static PyObject *parser_parse(Parser *self, PyObject *arguments)
{
    PyObject *string, *builder;
    Position start, stop;
    if (!PyArg_ParseTuple(arguments, "UOnn", &string, &builder, &start, &stop))
        return NULL;
    if (start < 0 || start > stop || stop > PyUnicode_GET_LENGTH(string))
        return invalid("span"), NULL;
    Parse parse = {
        .parser = self,
        .string = string,
        .builder = builder,
        .text = {PyUnicode_DATA(string), stop, PyUnicode_KIND(string)},
        .token = {NO_TERMINAL, {start, start}},
        .previous = NO_TERMINAL,
    };
    bool parsed = push(&parse, 0, Py_NewRef(Py_None)) && run(&parse);
    PyObject *value = parsed ? Py_NewRef(parse.stack[parse.depth - 1].value) : NULL;
    pop(&parse, parse.depth);
    PyMem_Free(parse.stack);
    forget_attributes(&parse);
    Py_XDECREF(parse.last_disabled);
    return value;
}

static PyMethodDef methods[] = {
    {"parse", (PyCFunction)parser_parse, METH_VARARGS,
     PyDoc_STR("parse(text, builder, start, stop): the value of text[start:stop].")},
    {0},
};

static PyType_Slot slots[] = {
    {Py_tp_new, parser_new},
    {Py_tp_dealloc, parser_dealloc},
    {Py_tp_methods, methods},
    {0},
};

PyType_Spec parser_spec = {
    .name = "regexkit._native.Parser",
    .basicsize = sizeof(Parser),
    .flags = Py_TPFLAGS_DEFAULT | Py_TPFLAGS_IMMUTABLETYPE,
    .slots = slots,
};
