// What the parser's files share. After the first slip the parser sees only the end of the text and
// every rule returns a stand-in, so that no rule need check for failure.
#pragma once

#include "base/expression/lexer.h"
#include "base/expression/tree.h"

enum { MOST_ARGUMENTS = 64, MOST_LOCALS = 64, MOST_WHOLE = 100000 };

// A reduction that is being read.
typedef struct {
  char index[WORD_SIZE]; // its index's name; empty if an outer one has taken "i"
  bool has_limits;       // they were written, and do not follow from the term
  Linear from;
  Linear to;
  int64_t step;
  bool has_length; // the term holds the whole vector or a slice, of this length
  Linear length;
  char element[WORD_SIZE]; // the v of "for v in x"
  int64_t element_place;   // of that element, less the index
  bool has_bare_x;
  bool has_y_or_z;
} Scope;

// A name that an assignment gave.
typedef struct {
  const char *name;
  size_t length;
  const char *from; // the text that it stands for
  const char *to;
  uint32_t place;   // or else the variable, after "a, b = x"
  uint32_t earlier; // how many locals its text may use
} Local;

// What starts afresh in a local's text.
typedef struct {
  const char *stop;       // the parser sees the end here; or NULL
  uint32_t hidden_levels; // the indices of this many scopes cannot be named
  uint32_t open_choices;  // each ? that waits for its :
  bool in_bars;
} Context;

// Every step-th whole number from first to last.
typedef struct {
  Linear first;
  Linear last;
  int64_t step;
} Span;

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
  Context context;
  bool in_index;
  bool in_function; // one with a body of statements
  Local locals[MOST_LOCALS];
  uint32_t local_count;
  size_t reread; // bytes of the locals' texts, counted at each use
  // What the heading names: one vector, or each variable.
  char vector[WORD_SIZE];
  char arguments[MOST_ARGUMENTS][WORD_SIZE];
  uint32_t argument_count;
  Scope scopes[MOST_LEVELS];
  uint32_t level; // how many scopes are open
  bool python;
  bool matlab;
  bool spreadsheet;
  bool from_one;             // it has words of MATLAB, R or Julia, whose slices hold both ends
  bool has_matrix_signs;     // a transpose, @ or .dot
  const char *unclear_slice; // one such as x[1:3], if nothing has shown whose it is
  bool from_zero;
  bool saw_zero; // an index of 0, so the text must be read again, counting from there
  bool x_as_first;
  bool x_as_each;
} Parser;

static inline bool linear_runs(Linear value) { return value.index[0] != 0 || value.index[1] != 0; }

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
const Term *parse_exponent(Parser *parser, const Term *base, const char *start);
const Term *parse_primary(Parser *parser);
bool parser_sees_factor(const Parser *parser);
// Refuses `a` followed by an implied factor; the text from `inner` on might belong with it.
const Term *parser_ambiguous(Parser *parser, const char *start, const char *inner);

// parse_name.c, parse_call.c
const Term *parse_name(Parser *parser);
bool parser_is_function(const Word *word);
const Term *parse_call(Parser *parser);

// parse_whole.c
Linear parse_whole(Parser *parser, const Term *(*rule)(Parser *));
int64_t parse_step(Parser *parser);
// Reads ":last" or ":step:last".
Span parse_span(Parser *parser, Linear first);
// Reads the bracket after Python's range.
Span parse_python_range(Parser *parser);
// The rest of 1:n, after its first number.
const Term *parse_colon_range(Parser *parser, const Term *first, const char *where);

// parse_index.c
// The running element of a vector of numbers, such as 1:n.
const Term *parser_each_number(Parser *parser, Span span, const char *where);
// Takes the vector's name, unless an assignment has given it another meaning.
bool parser_take_vector(Parser *parser);
const Term *parser_variable(Parser *parser, Linear place, const char *where);
const Term *parser_indexed(Parser *parser, Linear index, const char *where);
// After the vector's name.
const Term *parse_vector(Parser *parser, const char *where);

// parse_reduction.c; each starts after the reduction's name.
bool parser_has_clause(const Parser *parser, const char *separator);
const Term *parse_reduction(Parser *parser, Reduction how, const char *where);
const Term *parse_big_operator(Parser *parser, Reduction how, const char *where);
const Term *parse_norm(Parser *parser, const char *closer, const char *where);
bool parser_open_vector_scope(Parser *parser, const char *where);
const Term *parser_close_scope(Parser *parser, Reduction how, const Term *body, const char *where);

// parse_inner.c
bool parser_sees_inner_product(const Parser *parser);
const Term *parse_inner_product(Parser *parser);
const Term *parse_dot(Parser *parser, const char *where);

// parse_statement.c
void parse_statements(Parser *parser);
const Local *parser_local(const Parser *parser, const Word *word);
const Term *parse_local(Parser *parser, const Local *local);

// parse_heading.c
const Term *parse_headed(Parser *parser);
