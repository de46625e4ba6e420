// What the parser's files share. After the first slip the parser sees only the end of the text and
// every rule returns a stand-in, so that no rule need check for failure.
#pragma once

#include "base/expression/lexer.h"
#include "base/expression/tree.h"

enum { MOST_ARGUMENTS = 64 };

// A reduction that is being read.
typedef struct {
  char index[WORD_SIZE]; // its index's name; empty if an outer one has taken "i"
  bool has_limits;       // they were written, and do not follow from the term
  Linear from;
  Linear to;
  bool has_length; // the term holds the whole vector or a slice, of this length
  Linear length;
  bool names_element; // as in "for v in x"
  bool has_bare_x;
  bool has_y_or_z;
} Scope;

typedef struct {
  const char *source;
  const ExpressionNames *names;
  Status *status;
  bool failed;
  Word word;            // the next one
  const char *last_end; // of the word before it
  Expression *expression;
  size_t used;
  size_t room;
  uint32_t depth;
  bool in_bars;
  bool in_index;
  // What the heading names: one vector, or each variable.
  char vector[WORD_SIZE];
  char arguments[MOST_ARGUMENTS][WORD_SIZE];
  uint32_t argument_count;
  Scope scopes[MOST_LEVELS];
  uint32_t level; // how many scopes are open
  bool python;
  bool matlab;
  bool from_zero;
  bool saw_zero; // an index of 0, so the text must be read again, counting from there
  bool x_as_first;
  bool x_as_each;
} Parser;

// parser_tools.c
const Term *parser_slip(Parser *parser, const char *place, const char *format, ...)
    PRINTF_LIKE(3, 4);
void parser_move(Parser *parser, const char *to);
void parser_advance(Parser *parser);
bool parser_sees(const Parser *parser, const char *text);
bool parser_take(Parser *parser, const char *text);
// The slip of a word that cannot stand where it does.
const Term *parser_unexpected(Parser *parser);
void parser_close(Parser *parser, const char *closer, const char *opened);
const Term *parser_add(Parser *parser, Term term);
const Term *parser_number(Parser *parser, double number);
const Term *parser_join(Parser *parser, TermKind kind, const Term *a, const Term *b);
const Term *parser_call(Parser *parser, const char *name, const Term *a, const Term *b);

// parser.c
const Term *parse_expression(Parser *parser);
const Term *parse_sum(Parser *parser);
const Term *parse_product(Parser *parser);
const Term *parse_power(Parser *parser);
const Term *parse_primary(Parser *parser);
bool parser_sees_factor(const Parser *parser);
// Refuses `a` followed by an implied factor; the text from `inner` on might belong with it.
const Term *parser_ambiguous(Parser *parser, const char *start, const char *inner);

// parse_name.c, parse_call.c
const Term *parse_name(Parser *parser);
bool parser_is_function(const Word *word);
const Term *parse_call(Parser *parser);

// parse_index.c
Linear parse_whole(Parser *parser, const Term *(*rule)(Parser *));
const Term *parser_variable(Parser *parser, Linear place, const char *where);
const Term *parser_indexed(Parser *parser, Linear index, const char *where);
// After the vector's name.
const Term *parse_vector(Parser *parser, const char *where);

// parse_reduction.c; each starts after the reduction's name.
bool parser_has_clause(const Parser *parser, const char *separator);
const Term *parse_reduction(Parser *parser, Reduction how, const char *where);
const Term *parse_big_operator(Parser *parser, Reduction how, const char *where);
const Term *parse_norm(Parser *parser, const char *closer, const char *where);
const Term *parse_dot(Parser *parser, const char *where);

// parse_heading.c
void parse_heading(Parser *parser);
