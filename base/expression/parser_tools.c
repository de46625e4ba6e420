// Stepping through the words, reporting slips, and making nodes.
#include "base/expression/parser.h"

enum { SHOWN_BEFORE = 50, SHOWN_AFTER = 24, MOST_WEIGHT = 20000 };

static const Term stand_in = {.kind = TERM_NUMBER, .number = 1};

const Term *parser_slip(Parser *parser, const char *place, const char *format, ...) {
  if (parser->failed) return &stand_in;
  Text problem = {0};
  va_list arguments;
  va_start(arguments, format);
  text_add_list(&problem, format, arguments);
  va_end(arguments);
  const char *from = place - parser->source > SHOWN_BEFORE ? place - SHOWN_BEFORE : parser->source;
  while ((*from & 0xC0) == 0x80 && from < place) from++;
  int column = 0;
  for (const char *at = from; at < place && text_next(&at) != 0;) column++;
  char shown[SHOWN_BEFORE + SHOWN_AFTER];
  text_clean(shown, sizeof shown, from);
  text_clean(problem.text, sizeof problem.text, problem.text);
  status_set(parser->status, STATUS_USAGE, "%s: %s\n  %s\n  %*s^", parser->names->what,
             problem.text, shown, column, "");
  parser->failed = true;
  parser->word = (Word){.kind = WORD_END, .start = place, .end = place};
  return &stand_in;
}

void parser_move(Parser *parser, const char *to) {
  if (parser->failed) return;
  parser->last_end = to;
  parser->word = word_at(to);
  if (parser->context.stop != NULL && parser->word.start >= parser->context.stop)
    parser->word = (Word){.kind = WORD_END, .start = to, .end = to};
}

void parser_advance(Parser *parser) { parser_move(parser, parser->word.end); }
bool parser_sees(const Parser *parser, const char *text) { return word_is(&parser->word, text); }

bool parser_take(Parser *parser, const char *text) {
  if (!parser_sees(parser, text)) return false;
  parser_advance(parser);
  return true;
}

const Term *parser_unexpected(Parser *parser) {
  const char *problem = "an operator or a value is missing here";
  if (parser->word.kind == WORD_END)
    problem = "it ends too soon";
  else if (parser_sees(parser, "'"))
    problem = "a transpose has a meaning only in an inner product, such as x'*x";
  else if (parser_sees(parser, "…"))
    problem = "write the terms left out as a sum, such as sum(xi^2)";
  else if (parser_sees(parser, "!"))
    problem = "there is no factorial; to deny a test, write not";
  else if (parser_sees(parser, "."))
    problem = "write a method as a function, such as sum(x) or len(x)";
  else if (parser->word.kind == WORD_UNKNOWN)
    problem = "this character has no meaning here";
  else if (parser_sees(parser, "="))
    problem = "'=' only follows a heading such as f(x,y); to compare, write ==";
  else if (parser_sees(parser, ","))
    problem = "a comma only separates a function's arguments; write a list out term by term, and "
              "decimals as 1.5";
  else if (parser_sees(parser, ")") && parser->depth == 0)
    problem = "this bracket closes nothing";
  return parser_slip(parser, parser->word.start, "%s", problem);
}

void parser_close(Parser *parser, const char *closer, const char *opened) {
  if (parser_take(parser, closer)) return;
  if (parser->word.kind == WORD_END)
    parser_slip(parser, opened, "this bracket is never closed");
  else
    parser_unexpected(parser);
}

const Term *parser_add(Parser *parser, Term term) {
  const Term *const operands[] = {term.a, term.b, term.test};
  term.weight = 1;
  for (size_t i = 0; i < COUNT_OF(operands); i++) {
    if (operands[i] == NULL) continue;
    term.levels |= operands[i]->levels;
    term.weight += operands[i]->weight;
  }
  if (term.kind == TERM_REDUCE) term.levels &= ~(1U << term.reduce.level);
  if (parser->used == parser->room || term.weight > MOST_WEIGHT)
    return parser_slip(parser, parser->word.start, "it is too long");
  parser->expression->terms[parser->used] = term;
  return &parser->expression->terms[parser->used++];
}

const Term *parser_number(Parser *parser, double number) {
  return parser_add(parser, (Term){.kind = TERM_NUMBER, .number = number});
}

const Term *parser_join(Parser *parser, TermKind kind, const Term *a, const Term *b) {
  return parser_add(parser, (Term){.kind = kind, .a = a, .b = b});
}

const Term *parser_call(Parser *parser, const char *name, const Term *a, const Term *b) {
  return parser_add(
      parser, (Term){.kind = TERM_CALL, .function = math_function_named(name), .a = a, .b = b});
}
