/* The numbers that Python and the C must agree on, so that a test can compare them. */
#include "engine/engine.h"

#define NAMED(constant) {#constant, constant}

static const struct {
    const char *name;
    long long value;
} constants[] = {
    NAMED(KIND_ACCEPT),        NAMED(KIND_CHARACTER),     NAMED(KIND_SET),
    NAMED(KIND_SPLIT),         NAMED(KIND_SAVE),          NAMED(KIND_ASSERT),
    NAMED(KIND_LOOK),          NAMED(KIND_LOOK_END),      NAMED(KIND_ATOMIC),
    NAMED(KIND_ATOMIC_END),    NAMED(KIND_BACKREFERENCE), NAMED(KIND_CONDITION),
    NAMED(KIND_CLASS_REPEAT),  NAMED(KIND_ITERATION),     NAMED(KIND_ITERATION_END),
    NAMED(KIND_LITERAL),       NAMED(KIND_SET_BEHIND),    NAMED(KIND_COUNTER_RESET),
    NAMED(KIND_COUNTER_LOOP),  NAMED(KIND_COUNTER_STEP),  NAMED(KIND_PARTIAL_BACKREFERENCE),
    NAMED(SIDE_NON_MEMBER),    NAMED(SIDE_MEMBER),        NAMED(SIDE_EDGE),
    NAMED(SIDE_FINAL_NEWLINE), NAMED(REPEAT_GREEDY),      NAMED(REPEAT_LAZY),
    NAMED(REPEAT_POSSESSIVE),  NAMED(FOLD_NONE),          NAMED(FOLD_ASCII),
    NAMED(FOLD_UNICODE),       NAMED(FOLD_LOCALE),        NAMED(NO_LIMIT),
    NAMED(MAX_PROGRAM_STATES), NAMED(MAX_CLASSES),        NAMED(MAX_FINGERPRINTS),
    NAMED(MAX_NEEDLE_LENGTH),  NAMED(MAX_RARE_BYTES),     NAMED(MAX_STRETCHES),
    NAMED(STAGE_SETTINGS),     NAMED(STAGE_BASELINE),     NAMED(STAGE_CHOICES),
    NAMED(STAGE_PREFILTER),    NAMED(STAGE_ALPHABET),     NAMED(STAGE_FORWARD),
    NAMED(STAGE_BACKWARD),     NAMED(STAGE_BACKTRACKING), NAMED(STAGE_UNORDERED),
};

bool engine_add_constants(PyObject *module)
{
    bool succeeded = true;
    for (size_t i = 0; succeeded && i < Py_ARRAY_LENGTH(constants); i++) {
        PyObject *value = PyLong_FromLongLong(constants[i].value);
        succeeded = PyModule_AddObjectRef(module, constants[i].name, value) == 0;
        Py_XDECREF(value);
    }
    return succeeded;
}
