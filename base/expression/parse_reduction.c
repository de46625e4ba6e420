// Reductions: sum(x.^2), sum(x[i] for i in range(n)), \sum_{i=1}^{n} x_i, norm(x), dot(x, x).
#include <string.h>

#include "base/expression/parser.h"

// Finds a word directly within the bracket that the parser sees, or within a list that fills it.
static const char *find_clause(const Parser *parser, const char *text) {
  const Word first = word_at(parser->word.end);
  const int32_t deepest = word_is(&first, "[") ? 1 : 0;
  int32_t depth = 0;
  for (Word word = first; word.kind != WORD_END && depth >= 0; word = word_at(word.end)) {
    if (depth <= deepest && word_is(&word, text)) return word.end;
    if (word_is(&word, "(") || word_is(&word, "[") || word_is(&word, "{")) depth++;
    if (word_is(&word, ")") || word_is(&word, "]") || word_is(&word, "}")) depth--;
  }
  return NULL;
}

bool parser_has_clause(const Parser *parser, const char *separator) {
  return find_clause(parser, separator) != NULL;
}

static Scope whole_vector(const Parser *parser) {
  Scope scope = {.from = {.constant = 1}, .to = {.count = 1}};
  if (parser->level == 0 || strcmp(parser->scopes[0].index, "i") != 0) scope.index[0] = 'i';
  return scope;
}

static bool open_scope(Parser *parser, const Scope *scope, const char *where) {
  if (parser->level == MOST_LEVELS)
    parser_slip(parser, where, "sums and the like can be nested only two deep");
  if (parser->names->most_variables == 0 && !scope->has_limits)
    parser_slip(parser, where, "there are no variables here to run over");
  if (parser->failed) return false;
  parser->scopes[parser->level++] = *scope;
  return true;
}

static const Term *close_scope(Parser *parser, Reduction how, const Term *body, const char *where) {
  Scope *scope = &parser->scopes[--parser->level];
  const bool runs = (body->levels & 1U << parser->level) != 0;
  if (!runs && (how == REDUCE_MIN || how == REDUCE_MAX)) return body;
  if (!runs && !scope->has_limits && parser->level > 0)
    return parser_slip(
        parser, where,
        "one sum cannot hold another over the same i; write it as sum(x[j] for j = 1:n)");
  if (scope->has_length &&
      (scope->length.count != 1 || scope->length.constant < scope->to.constant))
    scope->to = scope->length;
  ExpressionFacts *facts = &parser->expression->facts;
  facts->runs_over_variables |= scope->to.count != 0;
  if (scope->has_bare_x && scope->has_y_or_z)
    facts->warning = "in a sum or the like, x is each variable in turn, but y is only the second "
                     "and z the third";
  Term term = {
      .kind = TERM_REDUCE,
      .a = body,
      .reduce = {.how = how, .level = parser->level, .from = scope->from, .to = scope->to}};
  if (scope->from.index[0] != 0 || scope->to.index[0] != 0) term.levels = 1;
  return parser_add(parser, term);
}

static void parse_index_name(Parser *parser, Scope *scope) {
  if (parser->word.kind != WORD_NAME) parser_unexpected(parser);
  text_copy(scope->index, sizeof scope->index, parser->word.text);
  parser_advance(parser);
}

static void expect(Parser *parser, const char *text) {
  if (!parser_take(parser, text))
    parser_slip(parser, parser->word.start,
                "write limits as 'for i = 1:n', 'for i in range(n)' or \\sum_{i=1}^{n}");
}

// clause: name ("=" whole ":" whole | "in" "range" "(" [whole ","] whole ")" | "in" vector)
// Returns whether the name stands for an element, not an index.
static bool parse_clause(Parser *parser, Scope *scope) {
  parse_index_name(parser, scope);
  scope->has_limits = true;
  if (parser_take(parser, "=")) {
    scope->from = parse_whole(parser, parse_sum);
    expect(parser, ":");
    scope->to = parse_whole(parser, parse_sum);
    return false;
  }
  expect(parser, "in");
  if (parser->vector[0] != '\0' && parser_take(parser, parser->vector)) return true;
  expect(parser, "range");
  expect(parser, "(");
  scope->from = (Linear){0};
  scope->to = parse_whole(parser, parse_sum);
  if (parser_take(parser, ",")) {
    scope->from = scope->to;
    scope->to = parse_whole(parser, parse_sum);
  }
  scope->to.constant--;
  expect(parser, ")");
  return false;
}

// reduction: "(" expression ["for" clause] ")", where the inside may be in square brackets.
const Term *parse_reduction(Parser *parser, Reduction how, const char *where) {
  const char *opened = parser->word.start;
  const char *clause = find_clause(parser, "for");
  parser_advance(parser);
  const bool listed = clause != NULL && parser_take(parser, "[");
  Scope scope = whole_vector(parser);
  const char *after_clause = NULL;
  if (clause != NULL) { // it names the index, so it is read first
    const char *body_start = parser->word.start;
    parser_move(parser, clause);
    scope.names_element = parse_clause(parser, &scope);
    after_clause = parser->last_end;
    parser_move(parser, body_start);
  }
  if (!open_scope(parser, &scope, where)) return parser_unexpected(parser);
  const bool was_in_bars = parser->in_bars;
  parser->in_bars = false;
  const Term *body = parse_expression(parser);
  parser->in_bars = was_in_bars;
  if (clause != NULL && parser->word.end != clause) parser_unexpected(parser);
  if (clause != NULL) parser_move(parser, after_clause);
  if (listed) parser_close(parser, "]", opened);
  parser_close(parser, ")", opened);
  return close_scope(parser, how, body, where);
}

// big operator: ["_" (name | "{" name "}" | "{" name "=" whole "}" "^" whole)] product
const Term *parse_big_operator(Parser *parser, Reduction how, const char *where) {
  Scope scope = whole_vector(parser);
  if (parser_take(parser, "_")) {
    const bool braced = parser_take(parser, "{");
    parse_index_name(parser, &scope);
    scope.has_limits = braced && parser_take(parser, "=");
    if (scope.has_limits) scope.from = parse_whole(parser, parse_sum);
    if (braced) expect(parser, "}");
    if (scope.has_limits) {
      expect(parser, "^");
      scope.to = parse_whole(parser, parse_primary);
    }
  }
  if (!open_scope(parser, &scope, where)) return parser_unexpected(parser);
  return close_scope(parser, how, parse_product(parser), where);
}

const Term *parse_norm(Parser *parser, const char *closer, const char *where) {
  const Scope scope = whole_vector(parser);
  if (!open_scope(parser, &scope, where)) return parser_unexpected(parser);
  const bool was_in_bars = parser->in_bars;
  parser->in_bars = *closer != ')';
  const Term *body = parse_expression(parser);
  parser->in_bars = was_in_bars;
  const bool bracketed = *closer == ')';
  if (*closer == '|') parser_close(parser, closer, where);
  if (!bracketed) parser_close(parser, closer, where);
  const char *order_at = parser->word.start;
  Linear order = {.constant = 2};
  if (parser_take(parser, bracketed ? "," : "_")) order = parse_whole(parser, parse_primary);
  if (bracketed) parser_close(parser, closer, where);
  if (order.count != 0 || order.constant < 1 || order.constant > 2)
    parser_slip(parser, order_at, "only the norms 1 and 2 are known; the largest is max(abs(x))");
  if (body->levels == 0) { // the norm of one number
    parser->level--;
    return parser_call(parser, "abs", body, NULL);
  }
  if (order.constant == 1)
    return close_scope(parser, REDUCE_SUM, parser_call(parser, "abs", body, NULL), where);
  const Term *square = parser_join(parser, TERM_POWER, body, parser_number(parser, 2));
  return parser_call(parser, "sqrt", close_scope(parser, REDUCE_SUM, square, where), NULL);
}

const Term *parse_dot(Parser *parser, const char *where) {
  const Scope scope = whole_vector(parser);
  if (!open_scope(parser, &scope, where)) return parser_unexpected(parser);
  const Term *a = parse_expression(parser);
  parser_close(parser, ",", where);
  const Term *b = parse_expression(parser);
  parser_close(parser, ")", where);
  if (a->levels == 0 || b->levels == 0)
    parser_slip(parser, where, "dot takes two vectors, as in dot(x, x)");
  return close_scope(parser, REDUCE_SUM, parser_join(parser, TERM_MULTIPLY, a, b), where);
}
