// Reads a whole text: finds its dialect and where its indices start, then parses it.
#include <stdlib.h>
#include <string.h>

#include "base/expression/parser.h"

static void find_dialect(Parser *parser) {
  for (Word word = word_at(parser->source); word.kind != WORD_END; word = word_at(word.end)) {
    parser->python |= word.from_python || word_is(&word, "def") || word_is(&word, "range") ||
                      word_is(&word, "len") || (word_is(&word, "lambda") && !word.typeset);
    parser->matlab |= word_is(&word, "@");
  }
  parser->matlab |= strstr(parser->source, ".^") != NULL && strstr(parser->source, "x.") != NULL;
}

// text: ["$"] heading expression [";"] ["$"]
static void parse_text(Parser *parser) {
  parser->expression->facts = (ExpressionFacts){.counts_from_zero = parser->from_zero};
  if (parser->names->most_variables > 0) parser->vector[0] = 'x';
  parser_move(parser, parser->source);
  uint32_t dollars = 0;
  while (parser_take(parser, "$")) dollars++;
  parse_heading(parser);
  parser->expression->root = parse_expression(parser);
  parser_take(parser, ";");
  while (dollars > 0 && parser_take(parser, "$")) dollars--;
  if (parser->word.kind != WORD_END) parser_unexpected(parser);
  if (parser->x_as_first && parser->x_as_each && parser->expression->facts.warning == NULL)
    parser->expression->facts.warning =
        "in a sum or the like, x is each variable in turn, but outside it x is only the first";
}

Expression *expression_parse(const char *text, const ExpressionNames *names, Status *status) {
  if (strlen(text) > EXPRESSION_MOST_BYTES) {
    (void)STATUS_MISUSE(status, "a %s may have at most %d characters", names->what,
                        EXPRESSION_MOST_BYTES);
    return NULL;
  }
  if (word_at(text).kind == WORD_END) {
    (void)STATUS_MISUSE(status, "the %s is empty", names->what);
    return NULL;
  }
  const size_t room = 2 * strlen(text) + 8;
  Expression *expression = calloc(1, sizeof *expression + room * sizeof(Term));
  if (expression == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  Parser fresh = {
      .source = text, .names = names, .status = status, .expression = expression, .room = room};
  find_dialect(&fresh);
  // Python's x[1] is the second variable, whether or not there is an x[0].
  fresh.from_zero = fresh.python && strchr(text, '[') != NULL;
  Parser parser = fresh;
  parse_text(&parser);
  if (parser.saw_zero && !parser.from_zero) {
    parser = fresh;
    parser.from_zero = true;
    parse_text(&parser);
  }
  if (!parser.failed) return expression;
  free(expression);
  return NULL;
}

void expression_free(Expression *expression) { free(expression); }
ExpressionFacts expression_facts(const Expression *expression) { return expression->facts; }

Relation expression_relation(const Expression *expression) {
  const TermKind kind = expression->root->kind;
  // The two enums list the comparisons in one order.
  return kind < TERM_LESS ? RELATION_NONE : (Relation)(RELATION_LESS + (kind - TERM_LESS));
}
