// Reads a whole text: finds its dialect and where its indices start, then parses it.
#include <stdlib.h>
#include <string.h>

#include "base/expression/noise.h"
#include "base/expression/parser.h"

// An assigned name is read again at each use, so the text's length does not bound its nodes.
enum { ROOM_FOR_LOCALS = 2000 };

static void find_dialect(Parser *parser) {
  static const char *const python[] = {"def", "range", "len", "enumerate"};
  static const char *const from_one[] = {"function", "end", "length", "numel"};
  static const char *const matrix_signs[] = {"'", "@", ".dot"};
  Word before = {.text = "="};
  for (Word word = word_at(parser->source); word.kind != WORD_END; word = word_at(word.end)) {
    parser->python |= word.from_python || word_is_among(&word, python, COUNT_OF(python)) ||
                      (word_is(&word, "lambda") && !word.typeset);
    parser->matlab |= (word_is(&word, "@") && word_is(&before, "=")) ||
                      (word_is(&before, "function") && !word_is(&word, "("));
    parser->from_one |= word_is_among(&word, from_one, COUNT_OF(from_one));
    parser->has_matrix_signs |= word_is_among(&word, matrix_signs, COUNT_OF(matrix_signs));
    before = word;
  }
  parser->matlab |= strstr(parser->source, ".^") != NULL && strstr(parser->source, "x.") != NULL;
  parser->from_one = (parser->from_one || parser->matlab) && !parser->python;
  const Word first = word_at(parser->source);
  parser->spreadsheet = word_is(&first, "=");
}

// text: ["$"] headed ["." | ","] [";"] ["$"]
static void parse_text(Parser *parser) {
  parser->expression->facts = (ExpressionFacts){.counts_from_zero = parser->from_zero};
  if (parser->names->most_variables > 0) parser->vector[0] = 'x';
  parser_move(parser, parser->source);
  uint32_t dollars = 0;
  while (parser_take(parser, "$")) dollars++;
  parser->expression->root = parse_headed(parser);
  const Word next = word_at(parser->word.end);
  const bool ends_sentence = next.kind == WORD_END || word_is(&next, "$");
  if (ends_sentence && !parser_take(parser, ".")) parser_take(parser, ",");
  parser_take(parser, ";");
  while (dollars > 0 && parser_take(parser, "$")) dollars--;
  if (parser->word.kind != WORD_END) parser_unexpected(parser);
  if (parser->unclear_slice != NULL && !parser->saw_zero)
    parser_slip(parser, parser->unclear_slice,
                "this is ambiguous: begin with 'lambda x:' to count from 0 as Python does, or "
                "write x(a:b) to count from 1 as R does");
  if (parser->x_as_first && parser->has_matrix_signs && parser->x_as_each)
    parser_slip(parser, parser->source,
                "a vector is left outside its inner product; bracket each side, as in (x.^2)'*x");
  if (parser->x_as_first && parser->x_as_each && parser->expression->facts.warning == NULL)
    parser->expression->facts.warning =
        "in a sum or the like, x is each variable in turn, but outside it x is only the first";
}

// Respells the transposes x^T and x^{T}, unless T may be a number.
static void respell_transposes(char *text) {
  for (const char *at = strchr(text, 'T'); at != NULL; at = strchr(at + 1, 'T'))
    if (at == text || (at[-1] != '^' && at[-1] != '{')) return;
  for (char *at = strstr(text, "^{T}"); at != NULL; at = strstr(at, "^{T}")) {
    memset(at, ' ', strlen("^{T}"));
    *at = '\'';
  }
  for (char *at = strstr(text, "^T"); at != NULL; at = strstr(at + 1, "^T")) {
    const Word name = word_at(at + 1);
    if (parser_is_function(&name)) continue; // 2^TAN(x)
    at[0] = '\'';
    at[1] = ' ';
  }
}

Expression *expression_parse(const char *text, const ExpressionNames *names, Status *status) {
  if (strlen(text) > EXPRESSION_MOST_BYTES) {
    (void)STATUS_MISUSE(status, "a %s may have at most %d characters", names->what,
                        EXPRESSION_MOST_BYTES);
    return NULL;
  }
  char source[EXPRESSION_MOST_BYTES + 1];
  memcpy(source, text, strlen(text) + 1);
  blank_noise(source);
  if (names->most_variables > 0) respell_transposes(source);
  if (word_at(source).kind == WORD_END) {
    (void)STATUS_MISUSE(status, "the %s is empty", names->what);
    return NULL;
  }
  const size_t room = 2 * strlen(text) + (strpbrk(text, ";\n") != NULL ? ROOM_FOR_LOCALS : 8);
  Expression *expression = calloc(1, sizeof *expression + room * sizeof(Term));
  if (expression == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  Parser fresh = {
      .source = source, .names = names, .status = status, .expression = expression, .room = room};
  find_dialect(&fresh);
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
