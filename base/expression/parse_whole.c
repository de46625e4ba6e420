// Whole numbers, as in an index or a limit, and spans of them: n-1, 1:2:n, range(1, n).
#include <math.h>
#include <stdlib.h>

#include "base/expression/parser.h"

// Adds factor·term to the total. False if the term is not linear in n and the indices.
static bool add_linear(Linear *total, const Term *term, int64_t factor) {
  if (llabs(factor) > MOST_WHOLE) return false;
  switch (term->kind) {
  case TERM_NUMBER:
    if (term->number != floor(term->number) || term->number > MOST_WHOLE) return false;
    total->constant += factor * (int64_t)term->number;
    return true;
  case TERM_COUNT: total->count += factor; return true;
  case TERM_INDEX: total->index[term->slot] += factor; return true;
  case TERM_NEGATE: return add_linear(total, term->a, -factor);
  case TERM_ADD: return add_linear(total, term->a, factor) && add_linear(total, term->b, factor);
  case TERM_SUBTRACT:
    return add_linear(total, term->a, factor) && add_linear(total, term->b, -factor);
  case TERM_MULTIPLY: {
    Linear scale = {0};
    return term->a->kind == TERM_NUMBER && add_linear(&scale, term->a, factor) &&
           add_linear(total, term->b, scale.constant);
  }
  default: return false;
  }
}

static Linear whole_from(Parser *parser, const Term *term, const char *start) {
  Linear value = {0};
  if (add_linear(&value, term, 1) && llabs(value.constant) <= MOST_WHOLE) return value;
  parser_slip(parser, start, "an index or a limit is a whole number such as 2, n-1, i+1 or 2*i");
  return (Linear){0};
}

Linear parse_whole(Parser *parser, const Term *(*rule)(Parser *)) {
  const char *start = parser->word.start;
  const bool was_in_index = parser->in_index;
  parser->in_index = true;
  const Linear value = whole_from(parser, rule(parser), start);
  parser->in_index = was_in_index;
  return value;
}

static int64_t step_from(Parser *parser, Linear step, const char *where) {
  if (step.constant >= 1 && step.count == 0 && !linear_runs(step)) return step.constant;
  parser_slip(parser, where, "a step is a whole number above 0");
  return 1;
}

int64_t parse_step(Parser *parser) {
  const char *start = parser->word.start;
  return step_from(parser, parse_whole(parser, parse_sum), start);
}

Span parse_span(Parser *parser, Linear first) {
  if (!parser_take(parser, ":")) parser_slip(parser, parser->word.start, "write limits as 1:n");
  const char *start = parser->word.start;
  const Linear second = parse_whole(parser, parse_sum);
  if (!parser_take(parser, ":")) return (Span){.first = first, .last = second, .step = 1};
  const int64_t step = step_from(parser, second, start);
  return (Span){.first = first, .last = parse_whole(parser, parse_sum), .step = step};
}

Span parse_python_range(Parser *parser) {
  const char *opened = parser->word.start;
  if (!parser_take(parser, "(")) parser_unexpected(parser);
  Span span = {.last = parse_whole(parser, parse_sum), .step = 1};
  if (parser_take(parser, ",")) {
    span.first = span.last;
    span.last = parse_whole(parser, parse_sum);
  }
  if (parser_take(parser, ",")) span.step = parse_step(parser);
  span.last.constant--;
  parser_close(parser, ")", opened);
  return span;
}

const Term *parse_colon_range(Parser *parser, const Term *first, const char *where) {
  const Span span = parse_span(parser, whole_from(parser, first, where));
  return parser_each_number(parser, span, where);
}
