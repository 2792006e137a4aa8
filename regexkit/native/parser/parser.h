/* An LALR(1) parser and its lexer, which run tables and know no syntax. Their twin is
   `syntax/parsing/lalr_loop.py`, which describes the tables. Values are made by the methods of a
   builder written in Python, except for tokens that the builder has marked as known. */
#ifndef REGEXKIT_PARSER_H
#define REGEXKIT_PARSER_H

#include "base/common.h"

extern PyType_Spec parser_spec;

#endif
