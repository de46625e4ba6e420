// Writes a tree back as text: every * shown, variables counted from 1, and brackets where needed.
#include <inttypes.h>
#include <stdlib.h>

#include "base/expression/tree.h"

typedef enum {
  BINDS_CHOICE,
  BINDS_OR,
  BINDS_AND,
  BINDS_COMPARISON,
  BINDS_SUM,
  BINDS_PRODUCT,
  BINDS_SIGN,
  BINDS_POWER,
  BINDS_WHOLE
} Binding;

// How tightly each operator binds, and how tightly its operands must, to go without brackets.
#define OPERATOR(text, own, a, b)                                                                  \
  { .sign = (text), .binds = BINDS_##own, .left = BINDS_##a, .right = BINDS_##b }
static const struct {
  const char *sign;
  Binding binds;
  Binding left;
  Binding right;
} operators[] = {
    [TERM_ADD] = OPERATOR(" + ", SUM, SUM, PRODUCT),
    [TERM_SUBTRACT] = OPERATOR(" - ", SUM, SUM, PRODUCT),
    [TERM_MULTIPLY] = OPERATOR("*", PRODUCT, PRODUCT, POWER),
    [TERM_DIVIDE] = OPERATOR("/", PRODUCT, PRODUCT, POWER),
    [TERM_POWER] = OPERATOR("^", POWER, WHOLE, WHOLE),
    [TERM_AND] = OPERATOR(" && ", AND, AND, COMPARISON),
    [TERM_OR] = OPERATOR(" || ", OR, OR, AND),
    [TERM_LESS] = OPERATOR(" < ", COMPARISON, SUM, SUM),
    [TERM_AT_MOST] = OPERATOR(" <= ", COMPARISON, SUM, SUM),
    [TERM_GREATER] = OPERATOR(" > ", COMPARISON, SUM, SUM),
    [TERM_AT_LEAST] = OPERATOR(" >= ", COMPARISON, SUM, SUM),
    [TERM_EQUAL] = OPERATOR(" == ", COMPARISON, SUM, SUM),
    [TERM_UNEQUAL] = OPERATOR(" != ", COMPARISON, SUM, SUM),
};

static const char *const index_names[MOST_LEVELS] = {"i", "j"};

static void print_term(Text *out, const Term *term, Binding least);

static Binding binding_of(const Term *term) {
  if (term->kind >= TERM_ADD) return operators[term->kind].binds;
  if (term->kind == TERM_NEGATE) return BINDS_SIGN;
  return term->kind == TERM_CHOICE ? BINDS_CHOICE : BINDS_WHOLE;
}

// With 15 digits if they read back to the same number.
__attribute__((noinline)) // its Text must not join the frames of the recursion
static void
print_number(Text *out, double number) {
  int digits = 15;
  while (digits < 17 && strtod(text_of("%.*g", digits, number).text, NULL) != number) digits++;
  text_add(out, "%.*g", digits, number);
}

static void print_linear(Text *out, const Linear *value) {
  const int64_t factors[] = {value->count, value->index[0], value->index[1]};
  const char *const names[] = {"n", index_names[0], index_names[1]};
  bool first = true;
  for (size_t i = 0; i < COUNT_OF(factors); i++) {
    if (factors[i] == 0) continue;
    if (factors[i] < 0 || !first) text_add(out, "%s", factors[i] < 0 ? "-" : "+");
    if (llabs(factors[i]) != 1) text_add(out, "%lld*", llabs(factors[i]));
    text_add(out, "%s", names[i]);
    first = false;
  }
  if (first)
    text_add(out, "%" PRId64, value->constant);
  else if (value->constant != 0)
    text_add(out, "%+" PRId64, value->constant);
}

static void print_variable(Text *out, const Term *term) {
  const bool fixed = term->levels == 0 && term->place.count == 0;
  text_add(out, "%s", fixed ? "x" : "x[");
  print_linear(out, &term->place);
  if (!fixed) text_add(out, "]");
}

static void print_reduction(Text *out, const Term *term) {
  static const char *const names[] = {[REDUCE_SUM] = "sum",
                                      [REDUCE_PRODUCT] = "prod",
                                      [REDUCE_MEAN] = "mean",
                                      [REDUCE_MIN] = "min",
                                      [REDUCE_MAX] = "max"};
  text_add(out, "%s(", names[term->reduce.how]);
  print_term(out, term->a, BINDS_CHOICE);
  text_add(out, " for %s = ", index_names[term->reduce.level]);
  print_linear(out, &term->reduce.from);
  text_add(out, ":");
  if (term->reduce.step != 1) text_add(out, "%" PRId64 ":", term->reduce.step);
  print_linear(out, &term->reduce.to);
  text_add(out, ")");
}

static void print_bare(Text *out, const Term *term) {
  if (term->name != NULL) {
    text_add(out, "%s", term->name);
    return;
  }
  switch (term->kind) {
  case TERM_NUMBER: print_number(out, term->number); break;
  case TERM_COUNT: text_add(out, "n"); break;
  case TERM_INDEX: text_add(out, "%s", index_names[term->slot]); break;
  case TERM_VARIABLE: print_variable(out, term); break;
  case TERM_REDUCE: print_reduction(out, term); break;
  case TERM_NEGATE:
    text_add(out, "-");
    print_term(out, term->a, BINDS_POWER);
    break;
  case TERM_CALL:
    text_add(out, "%s(", term->function->name);
    print_term(out, term->a, BINDS_CHOICE);
    if (term->b != NULL) {
      text_add(out, ", ");
      print_term(out, term->b, BINDS_CHOICE);
    }
    text_add(out, ")");
    break;
  case TERM_CHOICE:
    print_term(out, term->test, BINDS_OR);
    text_add(out, " ? ");
    print_term(out, term->a, BINDS_OR);
    text_add(out, " : ");
    print_term(out, term->b, BINDS_CHOICE);
    break;
  default:
    print_term(out, term->a, operators[term->kind].left);
    text_add(out, "%s", operators[term->kind].sign);
    print_term(out, term->b, operators[term->kind].right);
  }
}

static void print_term(Text *out, const Term *term, Binding least) {
  if (out->cut) return;
  const bool bracketed = binding_of(term) < least;
  if (bracketed) text_add(out, "(");
  print_bare(out, term);
  if (bracketed) text_add(out, ")");
}

void expression_print(Text *out, const Expression *expression) {
  print_term(out, expression->root, BINDS_CHOICE);
}
