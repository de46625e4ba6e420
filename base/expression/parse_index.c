// The vector's elements: x[0], x(1), x_{i+1}, x[-1], x(end), and slices such as x[1:] and x(2:end).
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "base/expression/parser.h"

enum { MOST_WHOLE = 100000 };

static bool runs(Linear value) { return value.index[0] != 0 || value.index[1] != 0; }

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

Linear parse_whole(Parser *parser, const Term *(*rule)(Parser *)) {
  const char *start = parser->word.start;
  const bool was_in_index = parser->in_index;
  parser->in_index = true;
  Linear value = {0};
  if (!add_linear(&value, rule(parser), 1) || llabs(value.constant) > MOST_WHOLE) {
    parser_slip(parser, start, "an index or a limit is a whole number such as 2, n-1, i+1 or 2*i");
    value = (Linear){0};
  }
  parser->in_index = was_in_index;
  return value;
}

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
  if (place.count == 0 && !runs(place) && place.constant > 0) term.fixed = (uint32_t)place.constant;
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

// The running element of the part from `first` to `last`, both counted from 1.
static const Term *each_of(Parser *parser, Linear first, Linear last, const char *where) {
  if (parser->level == 0)
    return parser_slip(parser, where, "a slice has a meaning only inside sum(…) or the like");
  Scope *scope = &parser->scopes[parser->level - 1];
  if (scope->has_limits || runs(first) || runs(last))
    return parser_slip(parser, where, "with a running index, name one variable, as in x[i]");
  const Linear length = {.constant = last.constant - first.constant + 1,
                         .count = last.count - first.count};
  if (scope->has_length &&
      (length.constant != scope->length.constant || length.count != scope->length.count))
    return parser_slip(parser, where, "this differs in length from the vector before it");
  if (first.count == 0) need_variables(parser, first.constant, where);
  if (last.count == 0) need_variables(parser, last.constant, where);
  scope->has_length = true;
  scope->length = length;
  first.constant--;
  first.index[parser->level - 1] = 1;
  return parser_variable(parser, first, where);
}

// As in Python, a negative index counts from the end.
static Linear from_either_end(Linear index) {
  if (index.constant < 0 && index.count == 0 && !runs(index)) index.count = 1;
  return index;
}

// Python's slices count from 0 and leave out their end; MATLAB's count from 1 and hold it.
static const Term *index_or_slice(Parser *parser, const char *closer, const char *where) {
  const bool square = *closer == ']';
  const char *opened = parser->last_end - 1;
  Linear first = {.constant = square ? 0 : 1};
  if (!parser_sees(parser, ":")) first = parse_whole(parser, parse_sum);
  if (!parser_take(parser, ":")) {
    parser_close(parser, closer, opened);
    if (!square || from_either_end(first).count == first.count)
      return parser_indexed(parser, first, where);
    parser->saw_zero = true;
    return parser_variable(parser, (Linear){.count = 1, .constant = first.constant + 1}, where);
  }
  Linear last = {.count = 1};
  if (!parser_sees(parser, closer)) last = parse_whole(parser, parse_sum);
  if (parser_sees(parser, ":"))
    return parser_slip(parser, parser->word.start, "a slice cannot have a step");
  parser_close(parser, closer, opened);
  if (square) {
    parser->saw_zero = true;
    first = from_either_end(first);
    first.constant++;
    last = from_either_end(last);
  }
  return each_of(parser, first, last, where);
}

// x(1) and x(i+1) are elements, but x(1-x) and x(y+1) are products.
static bool sees_round_index(const Parser *parser) {
  if (!parser_sees(parser, "(")) return false;
  for (Word word = word_at(parser->word.end); !word_is(&word, ")"); word = word_at(word.end)) {
    bool whole = word.kind == WORD_NUMBER || word_is(&word, "end") || word_is(&word, "n") ||
                 word_is(&word, "d");
    whole |= word.kind == WORD_SYMBOL && strchr("+-*:", word.text[0]) != NULL;
    for (uint32_t level = 0; level < parser->level; level++)
      whole |= word.kind == WORD_NAME && word_is(&word, parser->scopes[level].index);
    if (!whole) return false;
  }
  return true;
}

const Term *parse_vector(Parser *parser, const char *where) {
  if (parser_take(parser, "[")) return index_or_slice(parser, "]", where);
  if (parser_take(parser, "_"))
    return parser_indexed(parser, parse_whole(parser, parse_primary), where);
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
  return each_of(parser, first, (Linear){.count = 1}, where);
}
