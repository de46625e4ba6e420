// Reductions: sum(x.^2), sum(x[i] for i in range(n)), \sum_{i=1}^{n} x_i, norm(x).
#include <string.h>

#include "base/expression/parser.h"

// Finds a word directly within the bracket that the parser sees, or within a list that fills it.
static const char *find_clause(const Parser *parser, const char *text) {
  const Word first = word_at(parser->word.end);
  const int32_t deepest = word_is(&first, "[") ? 1 : 0;
  int32_t depth = 0;
  for (Word word = first; word.kind != WORD_END && depth >= 0; word = word_at(word.end)) {
    if (depth <= deepest && word_is(&word, text)) return word.end;
    depth += word_nesting(&word);
  }
  return NULL;
}

bool parser_has_clause(const Parser *parser, const char *separator) {
  return find_clause(parser, separator) != NULL;
}

static Scope whole_vector(const Parser *parser) {
  Scope scope = {.from = {.constant = 1}, .to = {.count = 1}, .step = 1};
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

bool parser_open_vector_scope(Parser *parser, const char *where) {
  const Scope scope = whole_vector(parser);
  return open_scope(parser, &scope, where);
}

const Term *parser_close_scope(Parser *parser, Reduction how, const Term *body, const char *where) {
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
  if (!runs && !scope->has_limits)
    facts->warning = "a sum or the like has no x or xi in it, so it repeats one number n times";
  if (scope->has_bare_x && scope->has_y_or_z)
    facts->warning = "in a sum or the like, x is each variable in turn, but y is only the second "
                     "and z the third";
  Term term = {.kind = TERM_REDUCE,
               .a = body,
               .reduce = {.how = how,
                          .level = parser->level,
                          .from = scope->from,
                          .to = scope->to,
                          .step = scope->step}};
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

// The rest of "for i, v in enumerate(x)", whose count starts at 0 unless a start is given.
static void parse_enumeration(Parser *parser, Scope *scope) {
  if (parser->word.kind != WORD_NAME) parser_unexpected(parser);
  text_copy(scope->element, sizeof scope->element, parser->word.text);
  parser_advance(parser);
  expect(parser, "in");
  expect(parser, "enumerate");
  expect(parser, "(");
  if (!parser_take_vector(parser)) parser_unexpected(parser);
  int64_t start = 0;
  if (parser_take(parser, ",")) {
    if (parser_take(parser, "start")) expect(parser, "=");
    if (parser->word.kind != WORD_NUMBER) parser_unexpected(parser);
    start = parse_whole(parser, parse_primary).constant;
  }
  expect(parser, ")");
  scope->from.constant = start;
  scope->to.constant = start - 1;
  scope->element_place = 1 - start;
}

// clause: name ("=" | "in") (span | "range" "(" … ")" | vector) | name "," enumeration
static void parse_clause(Parser *parser, Scope *scope) {
  parse_index_name(parser, scope);
  scope->has_limits = true;
  if (parser_take(parser, ",")) {
    parse_enumeration(parser, scope);
    return;
  }
  if (!parser_take(parser, "=")) expect(parser, "in");
  if (parser_take_vector(parser)) {
    text_copy(scope->element, sizeof scope->element, scope->index);
    return;
  }
  const Span span = parser_take(parser, "range")
                        ? parse_python_range(parser)
                        : parse_span(parser, parse_whole(parser, parse_sum));
  scope->from = span.first;
  scope->to = span.last;
  scope->step = span.step;
}

// Code for a population says along which side to sum: sum(x, 2) or np.sum(x, axis=1).
static void skip_axis(Parser *parser) {
  const Word next = word_at(parser->word.end);
  const bool numbered = parser->matlab && next.kind == WORD_NUMBER && next.number == 2;
  if (!parser_sees(parser, ",") || !(numbered || word_is(&next, "axis"))) return;
  parser_move(parser, next.end);
  if (parser_take(parser, "=")) parse_whole(parser, parse_sum);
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
    parse_clause(parser, &scope);
    after_clause = parser->last_end;
    parser_move(parser, body_start);
  }
  if (!open_scope(parser, &scope, where)) return parser_unexpected(parser);
  const bool was_in_bars = parser->context.in_bars;
  parser->context.in_bars = false;
  const Term *body = parse_expression(parser);
  parser->context.in_bars = was_in_bars;
  if (clause != NULL && parser->word.end != clause) parser_unexpected(parser);
  if (clause != NULL) parser_move(parser, after_clause);
  if (listed) parser_close(parser, "]", opened);
  skip_axis(parser);
  parser_close(parser, ")", opened);
  return parser_close_scope(parser, how, body, where);
}

// Of the bracket that `word` opens; else of the word itself.
static const char *end_of_bracket(Word word) {
  for (int32_t depth = word_nesting(&word); depth > 0 && word.kind != WORD_END;
       depth += word_nesting(&word))
    word = word_at(word.end);
  return word.end;
}

// Whether one of the later factors is a reduction that is the same for every index.
static bool has_foreign_factor(const Term *term, uint32_t level) {
  for (; term->kind == TERM_MULTIPLY || term->kind == TERM_DIVIDE; term = term->a)
    if (term->b->kind == TERM_REDUCE && (term->b->levels & 1U << level) == 0) return true;
  return false;
}

// big operator: ["_" (name | "{" name "}" | "{" name "=" whole "}" "^" whole)] product
const Term *parse_big_operator(Parser *parser, Reduction how, const char *where) {
  Scope scope = whole_vector(parser);
  if (parser_take(parser, "_")) {
    const bool braced = parser_take(parser, "{");
    parse_index_name(parser, &scope);
    if (strcmp(scope.index, parser->vector) == 0 && how >= REDUCE_MIN)
      parser_slip(parser, where,
                  "leave this out and write the objective alone; to maximise it, give --maximize");
    scope.has_limits = braced && parser_take(parser, "=");
    if (scope.has_limits) scope.from = parse_whole(parser, parse_sum);
    if (braced) expect(parser, "}");
    if (scope.has_limits) {
      expect(parser, "^");
      scope.to = parse_whole(parser, parse_primary);
    }
  }
  if (!open_scope(parser, &scope, where)) return parser_unexpected(parser);
  const char *bracket_end = end_of_bracket(parser->word);
  const Term *body = parse_product(parser);
  if (how == REDUCE_PRODUCT && parser->last_end != bracket_end &&
      has_foreign_factor(body, parser->level - 1))
    parser_slip(parser, where,
                "this is ambiguous: put brackets around this product, or around all of its term");
  return parser_close_scope(parser, how, body, where);
}

const Term *parse_norm(Parser *parser, const char *closer, const char *where) {
  if (!parser_open_vector_scope(parser, where)) return parser_unexpected(parser);
  const bool was_in_bars = parser->context.in_bars;
  parser->context.in_bars = *closer != ')';
  const Term *body = parse_expression(parser);
  parser->context.in_bars = was_in_bars;
  const bool bracketed = *closer == ')';
  if (*closer == '|') parser_close(parser, closer, where);
  if (!bracketed) parser_close(parser, closer, where);
  const char *order_at = parser->word.start;
  Linear order = {.constant = 2};
  const bool has_order = parser_take(parser, bracketed ? "," : "_");
  const bool largest = has_order && parser_take(parser, "inf");
  if (has_order && !largest) order = parse_whole(parser, parse_primary);
  if (bracketed) parser_close(parser, closer, where);
  if (order.count != 0 || order.constant < 1 || order.constant > 2)
    parser_slip(parser, order_at, "only the norms 1 and 2 are known; the largest is max(abs(x))");
  if (body->levels == 0) { // the norm of one number
    parser->level--;
    return parser_call(parser, "abs", body, NULL);
  }
  if (largest)
    return parser_close_scope(parser, REDUCE_MAX, parser_call(parser, "abs", body, NULL), where);
  if (order.constant == 1)
    return parser_close_scope(parser, REDUCE_SUM, parser_call(parser, "abs", body, NULL), where);
  const Term *square = parser_join(parser, TERM_POWER, body, parser_number(parser, 2));
  return parser_call(parser, "sqrt", parser_close_scope(parser, REDUCE_SUM, square, where), NULL);
}
