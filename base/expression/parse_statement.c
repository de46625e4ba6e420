// Assignments before the result: "a = 20; n = len(x)". A name stands for its text, which is read
// wherever the name is used, so that it may be a vector as well as a number.
#include <string.h>

#include "base/expression/parser.h"

// Names that use names can double the text to be read with each line.
enum { MOST_REREAD = 10 * EXPRESSION_MOST_BYTES };

static bool is_operator(const Word *word) {
  return word->kind == WORD_SYMBOL && strchr("+-*/^=,", word->text[0]) != NULL;
}

// Where the value that starts at `at` ends: at a semicolon, or with a line that nothing continues.
static const char *value_end(const Parser *parser, const char *at, bool at_comma) {
  int32_t depth = 0;
  bool continued = true;
  for (Word word = word_at(at); word.kind != WORD_END; word = word_at(at)) {
    const size_t gap = (size_t)(word.start - at);
    const bool new_line = memchr(at, '\n', gap) != NULL && memchr(at, '.', gap) == NULL; // "..."
    // On a sheet a line may go on with a sign, but in R a line that starts with one is the result.
    continued |= !parser->in_function && is_operator(&word);
    if (depth == 0 && new_line && !continued) break;
    if (depth == 0 && (word_is(&word, ";") || (at_comma && word_is(&word, ",")))) break;
    depth += word_nesting(&word);
    if (depth < 0) break;
    continued = is_operator(&word);
    at = word.end;
  }
  return at;
}

// What follows the "=" or "<-" of "a = …" or "a, b = …"; NULL if the parser sees no assignment.
static const char *assigned_value(const Parser *parser) {
  Word word = parser->word;
  while (word.kind == WORD_NAME) {
    word = word_at(word.end);
    if (word_is(&word, "=")) return word.end;
    if (parser->in_function && strncmp(word.start, "<-", 2) == 0) return word.start + 2;
    if (!word_is(&word, ",")) break;
    word = word_at(word.end);
  }
  return NULL;
}

// Whether the text is the vector itself, as x(:) and np.asarray(x, dtype=float) are.
static bool is_whole_vector(const Parser *parser, const char *from, const char *to) {
  static const char *const idle[] = {"asarray", "array", "dtype", "float", "(",
                                     ")",       ":",     "'",     ",",     "="};
  uint32_t named = 0;
  for (Word word = word_at(from); word.start < to; word = word_at(word.end)) {
    if (word.kind == WORD_NAME && word_is(&word, parser->vector))
      named++;
    else if (!word_is_among(&word, idle, COUNT_OF(idle)))
      return false;
  }
  return named == 1;
}

static void add_local(Parser *parser, Local local) {
  if (parser->local_count == MOST_LOCALS)
    parser_slip(parser, local.name, "there are too many assignments");
  else
    parser->locals[parser->local_count++] = local;
}

// names "=" (values | vector)
static void parse_assignment(Parser *parser, const char *value, const char *end) {
  const Word second = word_at(parser->word.end);
  const bool several = word_is(&second, ",");
  const bool of_vector = is_whole_vector(parser, value, end);
  const uint32_t earlier = parser->local_count;
  if (of_vector && !several && parser_sees(parser, parser->vector)) return;
  uint32_t place = 0;
  do {
    Local local = {.name = parser->word.start,
                   .length = (size_t)(parser->word.end - parser->word.start),
                   .from = value,
                   .to = end,
                   .earlier = earlier};
    if (several && of_vector) {
      local.place = ++place;
    } else if (several) {
      local.to = value_end(parser, value, true);
      value = local.to < end ? word_at(local.to).end : end;
    }
    add_local(parser, local);
    parser_advance(parser);
  } while (parser_take(parser, ","));
}

void parse_statements(Parser *parser) {
  for (const char *value = assigned_value(parser); value != NULL; value = assigned_value(parser)) {
    const char *end = value_end(parser, value, false);
    Word next = word_at(end);
    while (word_is(&next, ";")) next = word_at(next.end);
    // Outside a function, the last assignment only names the result, and x is not to be set.
    if (!parser->in_function && (next.kind == WORD_END || parser_sees(parser, "x"))) return;
    parse_assignment(parser, value, end);
    parser_move(parser, next.start);
  }
  if (parser_sees(parser, "for") || parser_sees(parser, "while"))
    parser_slip(parser, parser->word.start,
                "a loop cannot be read; write it as sum(… for i = 1:n) or prod(…)");
  const Word next = word_at(parser->word.end);
  if (parser->word.kind == WORD_NAME && is_operator(&next) && *next.end == '=')
    parser_slip(parser, next.start, "write a %s= b as a = a %s (b)", next.text, next.text);
  if (parser_sees(parser, "if") && (parser->in_function || !word_is(&next, "(")))
    parser_slip(parser, parser->word.start, "write a choice as 'a if c else b' or 'c ? a : b'");
}

// Case counts, since a program may have both a and A.
const Local *parser_local(const Parser *parser, const Word *word) {
  const size_t length = (size_t)(word->end - word->start);
  for (uint32_t i = parser->local_count; i-- > 0;) {
    const Local *local = &parser->locals[i];
    if (local->length == length && strncmp(local->name, word->start, length) == 0) return local;
  }
  return NULL;
}

const Term *parse_local(Parser *parser, const Local *local) {
  if (local->place != 0)
    return parser_variable(parser, (Linear){.constant = local->place}, local->name);
  if (local->to > local->from) parser->reread += (size_t)(local->to - local->from);
  if (parser->reread > MOST_REREAD)
    return parser_slip(parser, local->name, "it is too long with its assigned names written out");
  const char *resume = parser->last_end;
  const Context outer = parser->context;
  const uint32_t local_count = parser->local_count;
  // Its text knows only the names that stood before it, and no index of the place of use.
  parser->context = (Context){.stop = local->to, .hidden_levels = parser->level};
  parser->local_count = local->earlier;
  parser_move(parser, local->from);
  const Term *term = parse_expression(parser);
  if (parser->word.kind != WORD_END) parser_unexpected(parser);
  parser->local_count = local_count;
  parser->context = outer;
  parser_move(parser, resume);
  return term;
}
