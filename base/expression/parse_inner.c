// Inner products: dot(x, x), x'*x, x*x', x @ x, x.T @ x, x.dot(x) and x^T x.
#include "base/expression/parser.h"

// The end of the name, the bracket, or the name with its bracket, that `word` starts; else NULL.
static const char *operand_end(Word word) {
  if (word.kind == WORD_NAME) {
    const Word next = word_at(word.end);
    if (word_nesting(&next) <= 0) return word.end;
    word = next;
  }
  if (word_nesting(&word) <= 0) return NULL;
  for (int32_t depth = 0; word.kind != WORD_END; word = word_at(word.end)) {
    depth += word_nesting(&word);
    if (depth == 0) return word.end;
  }
  return NULL;
}

// MATLAB's * multiplies matrices, and its .* their elements.
static bool is_matrix_product(const Word *word) {
  return word_is(word, "@") || (word_is(word, "*") && *word->start != '.');
}

bool parser_sees_inner_product(const Parser *parser) {
  const char *end = parser->has_matrix_signs ? operand_end(parser->word) : NULL;
  if (end == NULL) return false;
  const Word sign = word_at(end);
  const Word next = word_at(sign.end);
  if (word_is(&sign, "@") || word_is(&sign, ".dot")) return true;
  if (word_is(&sign, "'"))
    return is_matrix_product(&next) || word_is(&next, ".dot") || word_is(&next, "(") ||
           next.kind == WORD_NAME;
  end = is_matrix_product(&sign) ? operand_end(next) : NULL;
  if (end == NULL) return false;
  // In a*x'*x, the transposed vector goes with what follows it.
  const Word transpose = word_at(end);
  const Word after = word_at(transpose.end);
  const Word last = word_at(after.end);
  const bool goes_on = is_matrix_product(&after) && (last.kind == WORD_NAME || word_is(&last, "("));
  const bool bare_vector =
      parser_sees(parser, parser->vector) && sign.start == word_at(parser->word.end).start;
  return word_is(&transpose, "'") && (bare_vector || !goes_on);
}

static const Term *sum_of_products(Parser *parser, const Term *a, const Term *b,
                                   const char *where) {
  const uint32_t level = 1U << (parser->level - 1);
  if ((a->levels & b->levels & level) == 0)
    parser_slip(parser, where, "an inner product takes two vectors, as in dot(x, x)");
  return parser_close_scope(parser, REDUCE_SUM, parser_join(parser, TERM_MULTIPLY, a, b), where);
}

const Term *parse_inner_product(Parser *parser) {
  const char *where = parser->word.start;
  if (!parser_open_vector_scope(parser, where)) return parser_unexpected(parser);
  const Term *a = parse_power(parser);
  if (parser_take(parser, ".dot")) {
    const Term *product = sum_of_products(parser, a, parse_primary(parser), where);
    return parse_exponent(parser, product, where);
  }
  if (is_matrix_product(&parser->word)) parser_advance(parser);
  return sum_of_products(parser, a, parse_power(parser), where);
}

const Term *parse_dot(Parser *parser, const char *where) {
  if (!parser_open_vector_scope(parser, where)) return parser_unexpected(parser);
  const Term *a = parse_expression(parser);
  parser_close(parser, ",", where);
  const Term *b = parse_expression(parser);
  parser_close(parser, ")", where);
  return sum_of_products(parser, a, b, where);
}
