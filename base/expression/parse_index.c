// The vector's elements: x[0], x(1), x_{i+1}, x[-1], x(end), and slices such as x[1:] and x(2:end).
#include <stdlib.h>
#include <string.h>

#include "base/expression/parser.h"

static void need_variables(Parser *parser, int64_t count, const char *where) {
  ExpressionFacts *facts = &parser->expression->facts;
  if (count < 1 || count > parser->names->most_variables)
    parser_slip(parser, where, "variables run from x1 to x%u", parser->names->most_variables);
  else
    facts->least_variables = max_u32(facts->least_variables, (uint32_t)count);
}

// Holds the place at one end of its reductions against the vector, where that can be known.
static void check_end(Parser *parser, Linear place, bool upper, const char *where) {
  for (uint32_t level = parser->level; level-- > 0;) {
    const Scope *scope = &parser->scopes[level];
    const int64_t stride = place.index[level];
    if (stride == 0) continue;
    if (!scope->has_limits || llabs(stride) > MOST_WHOLE) return;
    if (scope->step > 1 && upper == (stride > 0)) return; // it may stop short of its limit
    const Linear limit = upper == (stride > 0) ? scope->to : scope->from;
    place.constant += stride * limit.constant;
    place.count += stride * limit.count;
    place.index[level] = 0;
    if (level > 0) place.index[0] += stride * limit.index[0];
  }
  if (place.count == 0 && place.constant == 0 && !parser->from_zero)
    parser->saw_zero = true;
  else if (place.count == 0)
    need_variables(parser, place.constant, where);
  // With j from i+1, the last i has no j at all; so only the upper end can be past xn.
  else if (upper && place.count == 1 && place.constant > 0 && !parser->saw_zero)
    parser_slip(parser, where, "this index runs past the last variable");
  else if (upper && place.count == 1 && parser->level == 0)
    need_variables(parser, 1 - place.constant, where);
}

const Term *parser_variable(Parser *parser, Linear place, const char *where) {
  Term term = {.kind = TERM_VARIABLE, .place = place};
  if (place.count == 0 && !linear_runs(place) && place.constant > 0)
    term.fixed = (uint32_t)place.constant;
  check_end(parser, place, false, where);
  check_end(parser, place, true, where);
  for (uint32_t level = 0; level < parser->level; level++)
    if (place.index[level] != 0) term.levels |= 1U << level;
  return parser_add(parser, term);
}

const Term *parser_indexed(Parser *parser, Linear index, const char *where) {
  bool has_limits = true;
  for (uint32_t level = 0; level < parser->level; level++) {
    Scope *scope = &parser->scopes[level];
    if (index.index[level] == 0 || scope->has_limits) continue;
    // With no limits written, i runs over the places where every variable named exists.
    has_limits = false;
    if (index.index[level] != 1 || index.count != 0 || index.index[1 - level] != 0)
      return parser_slip(parser, where, "this index needs limits, as in sum(x[2*i] for i = 1:3)");
    if (1 - index.constant > scope->from.constant) scope->from.constant = 1 - index.constant;
    if (-index.constant < scope->to.constant) scope->to.constant = -index.constant;
  }
  if (parser->from_zero && has_limits) index.constant++;
  return parser_variable(parser, index, where);
}

// Makes the innermost reduction run along a vector of the span's length.
static bool run_along(Parser *parser, Span span, const char *where) {
  if (parser->level == 0) {
    parser_slip(parser, where, "a slice or a range has a meaning only inside sum(…) or the like");
    return false;
  }
  Scope *scope = &parser->scopes[parser->level - 1];
  if (scope->has_limits || linear_runs(span.first) || linear_runs(span.last)) {
    parser_slip(parser, where, "with a running index, name one variable, as in x[i]");
    return false;
  }
  const Linear length = {.constant = span.last.constant - span.first.constant + 1,
                         .count = span.last.count - span.first.count};
  // x(1:2:end) and x(2:2:end) are alike for an even n. For an odd one, the longer gives NaN.
  if (scope->has_length && (span.step != scope->step || length.count != scope->length.count ||
                            llabs(length.constant - scope->length.constant) >= span.step)) {
    parser_slip(parser, where, "this differs in length or step from the vector before it");
    return false;
  }
  if (!scope->has_length || length.constant > scope->length.constant) scope->length = length;
  scope->has_length = true;
  scope->step = span.step;
  return true;
}

// The running element of a part of the vector, counted from 1.
static const Term *each_of(Parser *parser, Span span, const char *where) {
  if (!run_along(parser, span, where)) return parser_unexpected(parser);
  if (span.first.count == 0) need_variables(parser, span.first.constant, where);
  if (span.last.count == 0) need_variables(parser, span.last.constant, where);
  Linear place = span.first;
  place.constant--;
  place.index[parser->level - 1] = 1;
  return parser_variable(parser, place, where);
}

const Term *parser_each_number(Parser *parser, Span span, const char *where) {
  if (parser->in_index && parser->python)
    return parser_slip(parser, where, "an array of indices cannot be read; write a slice");
  if (span.first.count != 0) return parser_slip(parser, where, "a range starts at a plain number");
  if (!run_along(parser, span, where)) return parser_unexpected(parser);
  const uint32_t level = parser->level - 1;
  const Term *index =
      parser_add(parser, (Term){.kind = TERM_INDEX, .slot = level, .levels = 1U << level});
  const int64_t offset = span.first.constant - 1;
  if (offset == 0) return index;
  const TermKind kind = offset > 0 ? TERM_ADD : TERM_SUBTRACT;
  return parser_join(parser, kind, index, parser_number(parser, (double)llabs(offset)));
}

// As in Python, a negative index counts from the end.
static Linear from_either_end(Linear index) {
  if (index.constant < 0 && index.count == 0 && !linear_runs(index)) index.count = 1;
  return index;
}

// Python's slices count from 0 and leave out their end. The parser sees the first colon.
static Span python_slice(Parser *parser, Linear first, bool has_first, const char *where) {
  parser_advance(parser);
  Span span = {.first = from_either_end(first), .last = {.count = 1}, .step = 1};
  const bool has_last = !parser_sees(parser, "]") && !parser_sees(parser, ":");
  if (has_last) span.last = parse_whole(parser, parse_sum);
  const bool negative = first.constant < 0 || (span.last.count == 0 && span.last.constant < 0);
  if (parser->python || !has_first || !has_last || negative || first.constant == 0)
    parser->saw_zero = true;
  else
    parser->unclear_slice = where;
  if (parser_take(parser, ":")) span.step = parse_step(parser);
  span.first.constant++;
  span.last = from_either_end(span.last);
  return span;
}

// Those of MATLAB, R and Julia count from 1 and hold their end.
static Span inclusive_slice(Parser *parser, Linear first, bool has_first) {
  if (has_first) return parse_span(parser, first);
  parser_advance(parser);
  return (Span){.first = {.constant = 1}, .last = {.count = 1}, .step = 1};
}

static const Term *index_or_slice(Parser *parser, const char *closer, const char *where) {
  const bool square = *closer == ']';
  const char *opened = parser->last_end - 1;
  // Python's x[1] is the second variable, whether or not there is an x[0].
  parser->saw_zero |= square && parser->python;
  // Code for a population with a point in each row has x(:,1) for the first variable.
  const Word second = word_at(parser->word.end);
  if (parser_sees(parser, ":") && word_is(&second, ",")) {
    parser->saw_zero |= square && !parser->from_one;
    parser_move(parser, second.end);
  }
  const bool has_first = !parser_sees(parser, ":");
  const Linear first = has_first ? parse_whole(parser, parse_sum) : (Linear){0};
  if (parser_sees(parser, ":")) {
    const Span span = square && !parser->from_one ? python_slice(parser, first, has_first, where)
                                                  : inclusive_slice(parser, first, has_first);
    parser_close(parser, closer, opened);
    return each_of(parser, span, where);
  }
  parser_close(parser, closer, opened);
  const bool from_end = from_either_end(first).count != first.count;
  if (square && (first.count < 0 || (from_end && parser->from_one)) && !linear_runs(first))
    return parser_slip(parser, where,
                       "R leaves this variable out, and Python counts from the end; write "
                       "x(2:end), x(1:end-1) or x(end)");
  if (!square || !from_end) return parser_indexed(parser, first, where);
  parser->saw_zero = true;
  return parser_variable(parser, (Linear){.count = 1, .constant = first.constant + 1}, where);
}

// x(1), x(i+1) and x(2:length(x)) are of the vector, but x(1-x) and x(y+1) are products.
static bool sees_round_index(const Parser *parser) {
  static const char *const wholes[] = {"end", "n", "d", "+", "-", "*", "(", ")"};
  static const char *const signs[] = {":", "length", "numel", "size"};
  if (!parser_sees(parser, "(")) return false;
  int32_t depth = 0;
  for (Word word = parser->word; word.kind != WORD_END; word = word_at(word.end)) {
    if (word_is_among(&word, signs, COUNT_OF(signs))) return true;
    bool whole = word.kind == WORD_NUMBER || word_is_among(&word, wholes, COUNT_OF(wholes)) ||
                 parser_local(parser, &word) != NULL;
    for (uint32_t level = 0; level < parser->level; level++)
      whole |= word.kind == WORD_NAME && word_is(&word, parser->scopes[level].index);
    if (!whole) return false;
    depth += word_nesting(&word);
    if (depth == 0) return true;
  }
  return false;
}

// LaTeX's x^2_i and x^{2}_{i}, from the ^ on; NULL if no subscript follows the power.
static const Term *power_then_index(Parser *parser, const char *where) {
  const char *power_at = parser->word.end;
  Word last = word_at(power_at);
  const bool braced = word_is(&last, "{");
  while (braced && !word_is(&last, "}") && last.kind != WORD_END) last = word_at(last.end);
  if (*last.end != '_') return NULL;
  parser_move(parser, power_at);
  const Term *power = parse_primary(parser);
  if (!parser_take(parser, "_")) return parser_unexpected(parser);
  const Term *base = parser_indexed(parser, parse_whole(parser, parse_primary), where);
  return parser_join(parser, TERM_POWER, base, power);
}

bool parser_take_vector(Parser *parser) {
  return parser->vector[0] != '\0' && parser_local(parser, &parser->word) == NULL &&
         parser_take(parser, parser->vector);
}

// Takes the rest of x.size or x.shape[0].
static bool take_size(Parser *parser) {
  static const char *const sizes[] = {".size", ".shape[0]", ".shape[-1]"};
  for (size_t i = 0; i < COUNT_OF(sizes); i++) {
    if (strncmp(parser->word.start, sizes[i], strlen(sizes[i])) != 0) continue;
    parser_move(parser, parser->word.start + strlen(sizes[i]));
    return true;
  }
  return false;
}

const Term *parse_vector(Parser *parser, const char *where) {
  if (take_size(parser)) return parser_add(parser, (Term){.kind = TERM_COUNT});
  if (parser_take(parser, "[")) return index_or_slice(parser, "]", where);
  if (parser_take(parser, "_"))
    return parser_indexed(parser, parse_whole(parser, parse_primary), where);
  const Term *raised = parser_sees(parser, "^") ? power_then_index(parser, where) : NULL;
  if (raised != NULL) return raised;
  if (sees_round_index(parser)) {
    parser_advance(parser);
    return index_or_slice(parser, ")", where);
  }
  const Linear first = {.constant = 1};
  // Under written limits, as in a series in x, it is one number.
  if (parser->level == 0 || parser->scopes[parser->level - 1].has_limits) {
    parser->x_as_first = true;
    if (parser->level > 0 && parser->scopes[parser->level - 1].to.count != 0)
      parser->expression->facts.warning =
          "under written limits, x is only the first variable; x[i] is each in turn";
    return parser_variable(parser, first, where);
  }
  parser->x_as_each = true;
  parser->scopes[parser->level - 1].has_bare_x = true;
  return each_of(parser, (Span){.first = first, .last = {.count = 1}, .step = 1}, where);
}
