// What may stand before the expression: "f(x,y) =", "y =", "@(x)", "lambda x:", "def f(x): return".
#include <string.h>

#include "base/expression/parser.h"

// One argument is the whole vector; several are its variables, in their order.
static void parse_arguments(Parser *parser) {
  do {
    const Word word = parser->word;
    if (word.kind != WORD_NAME) parser_unexpected(parser);
    for (uint32_t i = 0; i < parser->argument_count; i++)
      if (word_is(&word, parser->arguments[i]))
        parser_slip(parser, word.start, "two arguments are named '%s'; case does not count",
                    word.text);
    if (parser->argument_count == MOST_ARGUMENTS)
      parser_slip(parser, word.start, "there are too many arguments");
    if (parser->failed) return;
    text_copy(parser->arguments[parser->argument_count++], WORD_SIZE, word.text);
    parser_advance(parser);
  } while (parser_take(parser, ","));
  text_copy(parser->vector, WORD_SIZE, parser->argument_count == 1 ? parser->arguments[0] : "");
  parser->expression->facts.least_variables = parser->argument_count;
}

static void parse_bracketed_arguments(Parser *parser) {
  const char *opened = parser->word.start;
  if (!parser_take(parser, "(")) parser_unexpected(parser);
  parse_arguments(parser);
  parser_close(parser, ")", opened);
}

static bool sees_signature(const Parser *parser) {
  Word word = word_at(parser->word.end);
  if (parser->word.kind != WORD_NAME || !word_is(&word, "(") || parser_is_function(&parser->word))
    return false;
  do word = word_at(word.end);
  while (word.kind == WORD_NAME || word_is(&word, ","));
  const Word next = word_at(word.end);
  return word_is(&word, ")") && word_is(&next, "=");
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

void parse_heading(Parser *parser) {
  if (parser->names->most_variables == 0) return;
  if (sees_result_name(parser)) {
    parser_advance(parser);
    parser_advance(parser);
  }
  if (parser_take(parser, "@")) {
    parse_bracketed_arguments(parser);
  } else if (parser_take(parser, "lambda")) {
    parse_arguments(parser);
    if (!parser_take(parser, ":")) parser_unexpected(parser);
  } else if (parser_take(parser, "def")) {
    parser_advance(parser);
    parse_bracketed_arguments(parser);
    if (!parser_take(parser, ":") || !parser_take(parser, "return"))
      parser_slip(parser, parser->word.start, "a def may hold only ': return' and one expression");
  } else if (sees_signature(parser)) {
    parser_advance(parser);
    parse_bracketed_arguments(parser);
    parser_advance(parser);
  } else {
    parser_take(parser, "return");
  }
}
