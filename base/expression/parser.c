// The grammar, from the loosest binding to the tightest. Each rule is one function.
#include "base/expression/parser.h"

#include <math.h>
#include <string.h>

enum { MOST_DEPTH = 400, MOST_QUOTED = 60 };

static const Term *parse_signed(Parser *parser);

static bool sees_two_bars(const Parser *parser) {
  return parser_sees(parser, "|") && strncmp(parser->word.start, "||", 2) == 0;
}

static const Term *enclosed(Parser *parser, const char *closer, const char *opened) {
  const bool was_in_bars = parser->in_bars;
  parser->in_bars = strcmp(closer, "|") == 0;
  const Term *inside = parse_expression(parser);
  parser_close(parser, closer, opened);
  parser->in_bars = was_in_bars;
  return inside;
}

// primary: number | name | "(" expression ")" | "|" expression "|" | "‖" expression "‖" | …
const Term *parse_primary(Parser *parser) {
  const Word word = parser->word;
  if (word.kind == WORD_NAME) return parse_name(parser);
  if (word.kind == WORD_NUMBER) {
    if (isinf(word.number)) return parser_slip(parser, word.start, "this number is too large");
    parser_advance(parser);
    return parser_number(parser, word.number);
  }
  // ||x|| is a norm, but ||x| - 1| is one absolute value within another.
  const char *next_bar = sees_two_bars(parser) ? strchr(word.start + 2, '|') : NULL;
  if (next_bar != NULL && next_bar[1] == '|') {
    parser_move(parser, word.start + 2);
    return parse_norm(parser, "|", word.start);
  }
  if (parser_take(parser, "‖")) return parse_norm(parser, "‖", word.start);
  static const struct {
    const char *opener;
    const char *closer;
    const char *function;
  } brackets[] = {{"(", ")", NULL},  {"[", "]", NULL},        {"{", "}", NULL},
                  {"|", "|", "abs"}, {"\\lvert", "|", "abs"}, {"⌊", "⌋", "floor"},
                  {"⌈", "⌉", "ceil"}};
  for (size_t i = 0; i < COUNT_OF(brackets); i++) {
    if (!parser_take(parser, brackets[i].opener)) continue;
    const Term *inside = enclosed(parser, brackets[i].closer, word.start);
    if (brackets[i].function == NULL) return inside;
    return parser_call(parser, brackets[i].function, inside, NULL);
  }
  return parser_unexpected(parser);
}

// Whether a factor follows with no * before it. A number never does: "x 2" is more likely a slip.
bool parser_sees_factor(const Parser *parser) {
  static const char *const keywords[] = {"if", "else", "for", "and", "or"};
  for (size_t i = 0; i < COUNT_OF(keywords); i++)
    if (parser_sees(parser, keywords[i])) return false;
  if (parser_sees(parser, "|")) return !parser->in_bars && !sees_two_bars(parser);
  if (parser_sees(parser, "‖")) return !parser->in_bars;
  static const char *const openers[] = {"(", "{", "\\lvert", "⌊", "⌈"};
  for (size_t i = 0; i < COUNT_OF(openers); i++)
    if (parser_sees(parser, openers[i])) return true;
  // In a program, what follows in square brackets is an index.
  if (parser_sees(parser, "[")) return !parser->python;
  return parser->word.kind == WORD_NAME;
}

static Text quoted(const char *from, const char *to) {
  if (to - from > MOST_QUOTED) return text_of("…");
  return text_of("%.*s", (int)(to - from), from);
}

const Term *parser_ambiguous(Parser *parser, const char *start, const char *inner) {
  const char *middle = parser->last_end;
  const char *factor = parser->word.start;
  const Term *ignored = parse_power(parser);
  if (parser->failed) return ignored;
  const char *end = parser->last_end;
  return parser_slip(parser, factor, "this is ambiguous: write (%s)*%s or %s(%s*%s)",
                     quoted(start, middle).text, quoted(factor, end).text,
                     quoted(start, inner).text, quoted(inner, middle).text,
                     quoted(factor, end).text);
}

// power: primary [raised number] ["^" signed]
const Term *parse_power(Parser *parser) {
  const char *start = parser->word.start;
  if (parser->depth == MOST_DEPTH) return parser_slip(parser, start, "it is nested too deeply");
  parser->depth++;
  const Term *base = parse_primary(parser);
  if (parser->word.kind == WORD_RAISED) {
    const Term *exponent = parser_number(parser, fabs(parser->word.number));
    if (parser->word.number < 0) exponent = parser_join(parser, TERM_NEGATE, exponent, NULL);
    parser_advance(parser);
    // x²^3 is x^2^3, which binds from the right.
    if (parser_take(parser, "^"))
      exponent = parser_join(parser, TERM_POWER, exponent, parse_signed(parser));
    base = parser_join(parser, TERM_POWER, base, exponent);
  } else if (parser_take(parser, "^")) {
    const Word first = parser->word;
    const bool bracketed = word_is(&first, "(") || word_is(&first, "{");
    const Term *exponent = parse_signed(parser);
    // Is e^2x e^(2x)? LaTeX says no, and so does a blank before the x.
    const bool touches =
        parser->word.start == parser->last_end && strchr(parser->source, '\\') == NULL;
    const Term *unsigned_part = exponent->kind == TERM_NEGATE ? exponent->a : exponent;
    if (!bracketed && touches && parser_sees_factor(parser))
      parser_ambiguous(parser, start, first.start);
    if (parser->matlab && !bracketed && unsigned_part->kind == TERM_POWER)
      parser_slip(parser, first.start,
                  "this is ambiguous: write (a^b)^c, as MATLAB reads it, or a^(b^c)");
    base = parser_join(parser, TERM_POWER, base, exponent);
  }
  parser->depth--;
  return base;
}

// signed: {"+" | "-"} power
static const Term *parse_signed(Parser *parser) {
  bool negative = false;
  while (parser_sees(parser, "+") || parser_sees(parser, "-")) {
    negative ^= parser_sees(parser, "-");
    parser_advance(parser);
  }
  const Term *term = parse_power(parser);
  return negative ? parser_join(parser, TERM_NEGATE, term, NULL) : term;
}

// product: signed {("*" | "/" | "//" | "%") signed | power}
const Term *parse_product(Parser *parser) {
  const char *start = parser->word.start;
  const Term *left = parse_signed(parser);
  for (;;) {
    const Word sign = parser->word;
    if (parser_take(parser, "*")) {
      left = parser_join(parser, TERM_MULTIPLY, left, parse_signed(parser));
    } else if (parser_take(parser, "/") || parser_take(parser, "//") || parser_take(parser, "%")) {
      const char *divisor = parser->word.start;
      const Term *right = parse_signed(parser);
      if (parser_sees_factor(parser)) return parser_ambiguous(parser, start, divisor);
      if (word_is(&sign, "%"))
        left = parser_call(parser, "mod", left, right);
      else
        left = parser_join(parser, TERM_DIVIDE, left, right);
      if (word_is(&sign, "//")) left = parser_call(parser, "floor", left, NULL);
    } else if (parser_sees_factor(parser)) {
      left = parser_join(parser, TERM_MULTIPLY, left, parse_power(parser));
    } else {
      return left;
    }
  }
}

// sum: product {("+" | "-") product}
const Term *parse_sum(Parser *parser) {
  const Term *left = parse_product(parser);
  for (;;) {
    if (parser_take(parser, "+"))
      left = parser_join(parser, TERM_ADD, left, parse_product(parser));
    else if (parser_take(parser, "-"))
      left = parser_join(parser, TERM_SUBTRACT, left, parse_product(parser));
    else
      return left;
  }
}

static bool take_comparison(Parser *parser, TermKind *kind) {
  static const char *const signs[] = {"<", "<=", ">", ">=", "==", "!="}; // in TermKind's order
  for (uint32_t i = 0; i < COUNT_OF(signs); i++) {
    if (!parser_take(parser, signs[i])) continue;
    *kind = (TermKind)(TERM_LESS + i);
    return true;
  }
  return false;
}

// comparison: sum {sign sum}. 3 < x < 5 is a chain, but a < b == c tests the truth of a < b.
static const Term *parse_comparison(Parser *parser) {
  const Term *whole = parse_sum(parser);
  const Term *last = NULL;
  TermKind kind = TERM_LESS;
  while (take_comparison(parser, &kind)) {
    const Term *right = parse_sum(parser);
    const bool chained =
        last != NULL && (parser->python || (last->kind < TERM_EQUAL) == (kind < TERM_EQUAL));
    const Term *link = parser_join(parser, kind, chained ? last->b : whole, right);
    whole = chained ? parser_join(parser, TERM_AND, whole, link) : link;
    last = link;
  }
  return whole;
}

// negation: ["not"] comparison
static const Term *parse_negation(Parser *parser) {
  if (!parser_take(parser, "not")) return parse_comparison(parser);
  const Term *denied = parse_comparison(parser);
  return parser_join(parser, TERM_EQUAL, denied, parser_number(parser, 0));
}

// both: negation {("&&" | "and") negation}
static const Term *parse_both(Parser *parser) {
  const Term *left = parse_negation(parser);
  while (parser_take(parser, "&&") || parser_take(parser, "and"))
    left = parser_join(parser, TERM_AND, left, parse_negation(parser));
  return left;
}

// either: both {("||" | "or") both}
static const Term *parse_either(Parser *parser) {
  const Term *left = parse_both(parser);
  for (;;) {
    if (sees_two_bars(parser) && !parser->in_bars)
      parser_move(parser, parser->word.start + 2);
    else if (!parser_take(parser, "or"))
      return left;
    left = parser_join(parser, TERM_OR, left, parse_both(parser));
  }
}

// expression: either ["?" expression ":" expression | "if" either "else" expression]
const Term *parse_expression(Parser *parser) {
  const Term *first = parse_either(parser);
  Term choice = {.kind = TERM_CHOICE};
  if (parser_take(parser, "?")) {
    choice.test = first;
    choice.a = parse_expression(parser);
    if (!parser_take(parser, ":")) return parser_unexpected(parser);
  } else if (parser_take(parser, "if")) {
    choice.a = first;
    choice.test = parse_either(parser);
    if (!parser_take(parser, "else")) return parser_unexpected(parser);
  } else {
    return first;
  }
  choice.b = parse_expression(parser);
  return parser_add(parser, choice);
}
