// What a name means: the caller's, the heading's, an index, a variable or a constant.
#include <stdlib.h>
#include <string.h>

#include "base/expression/parser.h"
#include "base/nearest.h"
#include "base/portable.h"

static uint32_t find_scalar(const Parser *parser, const Word *word) {
  const char *const *scalars = parser->names->scalars;
  const size_t length = (size_t)(word->end - word->start);
  for (uint32_t i = 0; scalars != NULL && scalars[i] != NULL; i++)
    if (strlen(scalars[i]) == length && strncmp(scalars[i], word->start, length) == 0) return i;
  return NO_INDEX;
}

static uint32_t find_argument(const Parser *parser, const char *name) {
  for (uint32_t i = 0; i < parser->argument_count; i++)
    if (strcmp(name, parser->arguments[i]) == 0) return i;
  return NO_INDEX;
}

static uint32_t find_index(const Parser *parser, const char *name) {
  if (*name == '\0') return NO_INDEX;
  for (uint32_t level = parser->level; level-- > parser->context.hidden_levels;) {
    const Scope *scope = &parser->scopes[level];
    if (strcmp(name, scope->index) == 0 || strcmp(name, scope->element) == 0) return level;
  }
  return NO_INDEX;
}

// What follows the vector's name in x, x2, xi or xn; NULL for any other name.
static const char *subscript_of(const Parser *parser, const char *name) {
  const size_t length = strlen(parser->vector);
  if (length == 0 || strncmp(name, parser->vector, length) != 0) return NULL;
  const char *rest = name + length;
  const bool known = rest[strspn(rest, "0123456789")] == '\0' || strcmp(rest, "n") == 0 ||
                     find_index(parser, rest) != NO_INDEX;
  return known ? rest : NULL;
}

static bool is_y_or_z(const Parser *parser, const Word *word) {
  return parser->names->most_variables > 0 && parser->argument_count == 0 &&
         (word_is(word, "y") || word_is(word, "z"));
}

// Only these may be joined, as in xy or 2pix: with e, d and n, too many slips would be products.
static bool may_be_joined(const Parser *parser, const Word *word) {
  return word_is(word, "pi") || find_index(parser, word->text) != NO_INDEX ||
         parser_local(parser, word) != NULL || is_y_or_z(parser, word) ||
         find_scalar(parser, word) != NO_INDEX || find_argument(parser, word->text) != NO_INDEX ||
         subscript_of(parser, word->text) != NULL;
}

// The end of xsin(x) or of xe^x.
static bool may_end_joined(const Word *word) {
  return (*word->end == '(' && math_function_named(word->text) != NULL) ||
         (*word->end == '^' && word_is(word, "e"));
}

// If the next word is several names joined, shortens it to the first.
static bool split_word(Parser *parser) {
  const Word whole = parser->word;
  if (whole.typeset || whole.from_python || whole.end - whole.start >= WORD_SIZE) return false;
  Word first = whole;
  for (const char *at = whole.start; at < whole.end;) {
    size_t length = (size_t)(whole.end - at);
    Word part = word_name_within(at, length);
    if (at > whole.start && may_end_joined(&part)) break;
    while (!may_be_joined(parser, &part) && --length > 0) part = word_name_within(at, length);
    if (length == 0) return false;
    if (at == whole.start) first = part;
    at = part.end;
  }
  parser->word = first;
  return first.end < whole.end;
}

static const Term *unknown_name(Parser *parser) {
  const Word word = parser->word;
  const bool running = word_is(&word, "i") || word_is(&word, "xi");
  if (word_is(&word, "cumsum"))
    return parser_slip(parser, word.start, "write a running total as sum(x[j] for j = 1:i)");
  if (running && parser->level == 0 && parser->vector[0] != '\0')
    return parser_slip(
        parser, word.start,
        "i and xi have a meaning only inside sum(…) or prod(…); put the whole term in brackets");
  static const char *const others[] = {"sum", "prod", "mean", "norm"};
  Nearest nearest = {.typed = word.text};
  for (size_t i = 0; math_function_at(i) != NULL; i++)
    nearest_offer(&nearest, math_function_at(i)->name);
  for (size_t i = 0; i < COUNT_OF(others); i++) nearest_offer(&nearest, others[i]);
  const Word next = word_at(word.end);
  Text problem = text_of("unknown %s '%s'", word_is(&next, "(") ? "function" : "name", word.text);
  // One slip, which Nearest counts as 2, in a name long enough for that to be a likeness.
  if (nearest.distance <= 2 && strlen(word.text) >= 3 &&
      strlen(word.text) + strlen(nearest.best) > 6) {
    text_add(&problem, "; did you mean '%s'?", nearest.best);
  } else if (!word_is(&next, "(")) {
    const char *const *scalars = parser->names->scalars;
    for (size_t i = 0; scalars != NULL && scalars[i] != NULL; i++)
      text_add(&problem, "%s%s", i == 0 ? "; there are " : ", ", scalars[i]);
    if (parser->argument_count > 0)
      text_add(&problem, "; it is not among the arguments");
    else if (parser->vector[0] != '\0')
      text_add(&problem, "; variables are x1, x2, … or x, y, z, or begin with f(a,b) =");
  }
  return parser_slip(parser, word.start, "%s", problem.text);
}

static const Term *subscripted(Parser *parser, const char *subscript, const char *where) {
  if (*subscript == '\0') return parse_vector(parser, where);
  Linear index = {0};
  const uint32_t level = find_index(parser, subscript);
  if (level != NO_INDEX)
    index.index[level] = 1;
  else if (*subscript == 'n')
    index.count = 1;
  else
    index.constant = (int64_t)min_u64(strtoull(subscript, NULL, 10), INT32_MAX);
  return parser_indexed(parser, index, where);
}

static const Term *running_index(Parser *parser, uint32_t level, const Word *word) {
  const char *where = word->start;
  if (word_is(word, parser->scopes[level].element)) {
    Linear place = {.constant = parser->scopes[level].element_place};
    place.index[level] = 1;
    return parser_variable(parser, place, where);
  }
  if (parser->from_zero && !parser->scopes[level].has_limits && !parser->in_index)
    return parser_slip(
        parser, where,
        "this is ambiguous: add 'for i in range(n)' for an i from 0, or 'for i = 1:n'");
  return parser_add(parser, (Term){.kind = TERM_INDEX, .slot = level, .levels = 1U << level});
}

// Whether "(2)" follows, which after a name is an index and hardly a factor.
static bool sees_bracketed_number(const Parser *parser) {
  const Word inside = word_at(parser->word.end);
  const Word close = word_at(inside.end);
  return parser_sees(parser, "(") && inside.kind == WORD_NUMBER && word_is(&close, ")");
}

static const Term *assigned(Parser *parser, const Local *local) {
  const Word word = parser->word;
  parser_advance(parser);
  const bool in_code = parser->in_function || parser->python || parser->from_one;
  if (parser_sees(parser, "[") || parser_sees(parser, "_") || sees_bracketed_number(parser) ||
      (in_code && parser_sees(parser, "(")))
    return parser_slip(parser, word.start,
                       "an assigned name takes no index or argument; write its value out here");
  return parse_local(parser, local);
}

const Term *parse_name(Parser *parser) {
  const Word word = parser->word;
  const uint32_t scalar = find_scalar(parser, &word);
  const uint32_t level = find_index(parser, word.text);
  const Local *local = parser_local(parser, &word);
  if (local != NULL && (level == NO_INDEX || !parser->scopes[level].has_limits))
    return assigned(parser, local);
  const uint32_t argument = find_argument(parser, word.text);
  const char *subscript = subscript_of(parser, word.text);
  const bool is_count =
      parser->names->most_variables > 0 &&
      (word_is(&word, "n") || word_is(&word, "d") || (word_is(&word, "end") && parser->in_index));
  if (!may_be_joined(parser, &word) && !is_count && !word_is(&word, "e")) {
    if (parser_is_function(&word)) return parse_call(parser);
    if (split_word(parser)) return parse_name(parser);
    return unknown_name(parser);
  }
  parser_advance(parser);
  if (scalar != NO_INDEX)
    return parser_add(
        parser,
        (Term){.kind = TERM_SCALAR, .slot = scalar, .name = parser->names->scalars[scalar]});
  if (level != NO_INDEX) return running_index(parser, level, &word);
  if (subscript != NULL) return subscripted(parser, subscript, word.start);
  const bool indexed = parser_sees(parser, "[") || sees_bracketed_number(parser);
  if (indexed && (argument != NO_INDEX || is_y_or_z(parser, &word)))
    return parser_slip(parser, word.start, "'%s' is one number, so it takes no index", word.text);
  if (argument != NO_INDEX)
    return parser_variable(parser, (Linear){.constant = argument + 1}, word.start);
  if (is_y_or_z(parser, &word)) {
    if (parser->level > 0) parser->scopes[parser->level - 1].has_y_or_z = true;
    return parser_variable(parser, (Linear){.constant = word.text[0] - 'x' + 1}, word.start);
  }
  if (is_count) return parser_add(parser, (Term){.kind = TERM_COUNT});
  if (word_is(&word, "e"))
    return parser_add(parser, (Term){.kind = TERM_NUMBER, .number = EULER, .name = "e"});
  if (strncmp(parser->word.start, "()", 2) == 0)
    parser_move(parser, parser->word.start + 2); // Excel's
  return parser_add(parser, (Term){.kind = TERM_NUMBER, .number = PI, .name = "pi"});
}
