// What may stand around the expression: "f(x,y) =", "y =", "@(x)", "lambda x:", or a whole function
// of Python, MATLAB or R.
#include <string.h>

#include "base/expression/parser.h"

// Steps on to the next comma, = or closing bracket.
static void skip_part(Parser *parser) {
  for (int32_t depth = 0; parser->word.kind != WORD_END; parser_advance(parser)) {
    depth += word_nesting(&parser->word);
    if (depth < 0 || (depth == 0 && (parser_sees(parser, ",") || parser_sees(parser, "=")))) return;
  }
}

// An argument with a default value is a constant.
static void parse_default(Parser *parser, const Word *name) {
  Local local = {.name = name->start,
                 .length = (size_t)(name->end - name->start),
                 .from = parser->last_end,
                 .earlier = parser->local_count};
  skip_part(parser);
  local.to = parser->last_end;
  if (parser->local_count == MOST_LOCALS)
    parser_slip(parser, name->start, "there are too many arguments");
  else
    parser->locals[parser->local_count++] = local;
}

static void add_argument(Parser *parser, const Word *word) {
  for (uint32_t i = 0; i < parser->argument_count; i++)
    if (word_is(word, parser->arguments[i]))
      parser_slip(parser, word->start, "two arguments are named '%s'; case does not count",
                  word->text);
  if (parser_local(parser, word) != NULL)
    parser_slip(parser, word->start, "'%s' is both assigned and an argument", word->text);
  if (parser->argument_count == MOST_ARGUMENTS)
    parser_slip(parser, word->start, "there are too many arguments");
  if (!parser->failed)
    text_copy(parser->arguments[parser->argument_count++], WORD_SIZE, word->text);
}

// One argument is the whole vector; several are its variables, in their order.
static void parse_arguments(Parser *parser, bool bracketed) {
  do {
    const bool braced = parser_take(parser, "{");
    const Word word = parser->word;
    if (word.kind != WORD_NAME) parser_unexpected(parser);
    parser_advance(parser);
    if (braced) parser_close(parser, "}", word.start);
    if (bracketed && parser_take(parser, ":")) skip_part(parser); // its type
    if (bracketed && parser_take(parser, "="))
      parse_default(parser, &word);
    else
      add_argument(parser, &word);
  } while (parser_take(parser, ","));
  text_copy(parser->vector, WORD_SIZE, parser->argument_count == 1 ? parser->arguments[0] : "");
  parser->expression->facts.least_variables = parser->argument_count;
}

// Whether the bracket that the parser sees leaves arguments out, as (x_1, …, x_n) does.
static bool sees_ellipsis(const Parser *parser) {
  Word word = word_at(parser->word.end);
  while (word.kind == WORD_NAME || word_is(&word, ",")) word = word_at(word.end);
  return word_is(&word, "…");
}

static void parse_bracketed_arguments(Parser *parser) {
  const char *opened = parser->word.start;
  const char *closer = parser_sees(parser, "[") ? "]" : ")";
  if (sees_ellipsis(parser)) {
    while (parser->word.kind != WORD_END && !parser_sees(parser, closer)) parser_advance(parser);
  } else {
    if (!parser_take(parser, "(") && !parser_take(parser, "[")) parser_unexpected(parser);
    parse_arguments(parser, true);
  }
  parser_close(parser, closer, opened);
}

static bool sees_signature(const Parser *parser) {
  static const char *const within[] = {",", "…", "_", "{", "}"};
  Word word = word_at(parser->word.end);
  if (parser->word.kind != WORD_NAME || parser_is_function(&parser->word) ||
      parser_sees(parser, "x") || !(word_is(&word, "(") || word_is(&word, "[")))
    return false;
  do word = word_at(word.end);
  while (word.kind == WORD_NAME || word_is_among(&word, within, COUNT_OF(within)));
  const Word next = word_at(word.end);
  return word_nesting(&word) < 0 && word_is(&next, "=");
}

// "z = x^2 + y^2" names the result, but "x = 3" and "y = x + y" are equations.
static bool sees_result_name(const Parser *parser) {
  Word word = word_at(parser->word.end);
  if (parser->word.kind != WORD_NAME || !word_is(&word, "=") || parser_sees(parser, "x"))
    return false;
  for (; word.kind != WORD_END; word = word_at(word.end))
    if (word_is(&word, parser->word.text)) return false;
  return true;
}

// "minimize", or the "min" of "min f(x) =" and "min z =".
static void parse_goal(Parser *parser) {
  static const char *const least[] = {"minimize", "minimise"};
  static const char *const greatest[] = {"maximize", "maximise"};
  const Word next = word_at(parser->word.end);
  const bool headed = next.kind == WORD_NAME && strchr(next.end, '=') != NULL;
  if (word_is_among(&parser->word, greatest, COUNT_OF(greatest)) ||
      (headed && parser_sees(parser, "max")))
    parser_slip(parser, parser->word.start, "leave this word out, and give --maximize");
  if (word_is_among(&parser->word, least, COUNT_OF(least)) ||
      (headed && parser_sees(parser, "min")))
    parser_advance(parser);
}

// The statements and the result. With no result written, it is the output, or the last one
// assigned.
static const Term *parse_body(Parser *parser, const Word *output) {
  parser->in_function = true;
  parse_statements(parser);
  const bool ended =
      parser->word.kind == WORD_END || parser_sees(parser, "end") || parser_sees(parser, "}");
  if (!ended || parser->local_count == 0) {
    parser_take(parser, "return");
    return parse_expression(parser);
  }
  if (output == NULL) return parse_local(parser, &parser->locals[parser->local_count - 1]);
  const Local *result = parser_local(parser, output);
  if (result == NULL) return parser_slip(parser, output->start, "this output is never assigned");
  return parse_local(parser, result);
}

// R's "(x) { … }", or MATLAB's "y = f(x) … end".
static const Term *parse_function(Parser *parser) {
  if (parser_sees(parser, "(")) {
    parse_bracketed_arguments(parser);
    const char *opened = parser->word.start;
    const bool braced = parser_take(parser, "{");
    const Term *result = parse_body(parser, NULL);
    if (braced) parser_close(parser, "}", opened);
    return result;
  }
  const bool listed = parser_take(parser, "[");
  const Word output = parser->word;
  parser_advance(parser);
  if (listed) parser_close(parser, "]", output.start);
  const bool has_output = parser_take(parser, "=");
  if (has_output) parser_advance(parser);
  parse_bracketed_arguments(parser);
  const Term *result = parse_body(parser, has_output ? &output : NULL);
  parser_take(parser, "end");
  return result;
}

const Term *parse_headed(Parser *parser) {
  if (parser->names->most_variables == 0) return parse_expression(parser);
  parse_goal(parser);
  const Word second = word_at(parser->word.end);
  const Word third = word_at(second.end);
  const Word after_arrow = word_at(third.end);
  if (word_is(&third, "function"))
    parser_move(parser, third.start);
  else if (word_is(&second, "<") && word_is(&after_arrow, "function"))
    parser_move(parser, after_arrow.start);
  if (parser_take(parser, "function")) return parse_function(parser);
  parse_statements(parser);
  if (sees_result_name(parser)) {
    parser_advance(parser);
    parser_advance(parser);
  }
  if (parser_take(parser, "def")) {
    parser_advance(parser);
    parse_bracketed_arguments(parser);
    if (parser_take(parser, "-")) // "-> float"
      while (parser->word.kind != WORD_END && !parser_sees(parser, ":")) parser_advance(parser);
    if (!parser_take(parser, ":")) parser_unexpected(parser);
    return parse_body(parser, NULL);
  }
  if (parser_take(parser, "@")) {
    parse_bracketed_arguments(parser);
  } else if (parser_take(parser, "lambda")) {
    parse_arguments(parser, false);
    if (!parser_take(parser, ":")) parser_unexpected(parser);
  } else if (sees_signature(parser)) {
    parser_advance(parser);
    parse_bracketed_arguments(parser);
    parser_advance(parser);
  } else if (!parser_take(parser, "=")) {
    parser_take(parser, "return");
  }
  return parse_expression(parser);
}
