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
  const bool was_in_bars = parser->context.in_bars;
  parser->context.in_bars = strcmp(closer, "|") == 0;
  const Term *inside = parse_expression(parser);
  parser_close(parser, closer, opened);
  parser->context.in_bars = was_in_bars;
  return inside;
}

// In max([a b]), MATLAB means a list, and not a product.
static bool sees_blank_list(const Parser *parser) {
  if (!parser_sees(parser, "[") || parser->last_end == parser->source ||
      parser->last_end[-1] != '(')
    return false;
  const size_t length = strcspn(parser->word.start, "]");
  const char *close = parser->word.start + length;
  return *close == ']' && close[1] == ')' && memchr(parser->word.start, ' ', length) != NULL &&
         memchr(parser->word.start, ',', length) == NULL;
}

// primary: number | name | "(" expression ")" | "|" expression "|" | "‖" expression "‖" | …
static const Term *primary(Parser *parser) {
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
  if (sees_blank_list(parser))
    return parser_slip(
        parser, word.start,
        "this is ambiguous: write a list with commas, or one term in round brackets");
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
    if (inside->kind >= TERM_AND && word_is(&word, "|"))
      return parser_slip(parser, word.start, "between tests, write || or 'or'");
    return parser_call(parser, brackets[i].function, inside, NULL);
  }
  return parser_unexpected(parser);
}

// Every rule that can hold itself goes through here, which bounds the stack.
static const Term *one_deeper(Parser *parser, const Term *(*rule)(Parser *)) {
  if (parser->depth == MOST_DEPTH)
    return parser_slip(parser, parser->word.start, "it is nested too deeply");
  parser->depth++;
  const Term *term = rule(parser);
  parser->depth--;
  return term;
}

const Term *parse_primary(Parser *parser) { return one_deeper(parser, primary); }

// Whether a factor follows with no * before it. A number never does: "x 2" is more likely a slip.
bool parser_sees_factor(const Parser *parser) {
  static const char *const keywords[] = {"if", "else", "for", "and", "or"};
  if (word_is_among(&parser->word, keywords, COUNT_OF(keywords))) return false;
  if (parser->in_function && parser_sees(parser, "end")) return false;
  if (parser_sees(parser, "|")) return !parser->context.in_bars && !sees_two_bars(parser);
  if (parser_sees(parser, "‖")) return !parser->context.in_bars;
  static const char *const openers[] = {"(", "{", "\\lvert", "⌊", "⌈"};
  for (size_t i = 0; i < COUNT_OF(openers); i++)
    if (parser_sees(parser, openers[i])) return true;
  // In a program, what follows in square brackets is an index.
  if (parser_sees(parser, "[")) return !parser->python;
  return parser->word.kind == WORD_NAME;
}

// Not a Text: five of those at every level of 1/2(1/2(…)) would overflow the stack.
typedef struct {
  char text[MOST_QUOTED + 1];
} Quoted;

static Quoted quoted(const char *from, const char *to) {
  Quoted part = {.text = "…"};
  if (to - from <= MOST_QUOTED)
    text_copy_part(part.text, sizeof part.text, from, (size_t)(to - from));
  return part;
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

// exponent: [raised number] ["^" signed]
const Term *parse_exponent(Parser *parser, const Term *base, const char *start) {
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
    if ((parser->matlab || parser->spreadsheet) && !bracketed && unsigned_part->kind == TERM_POWER)
      parser_slip(parser, first.start,
                  "this is ambiguous: write (a^b)^c, as MATLAB and Excel read it, or a^(b^c)");
    base = parser_join(parser, TERM_POWER, base, exponent);
  }
  return base;
}

// power: primary ["'"] exponent. Within a reduction, a row and a column are alike.
static const Term *power(Parser *parser) {
  const char *start = parser->word.start;
  const Term *base = primary(parser);
  if (parser->level > 0) parser_take(parser, "'");
  return parse_exponent(parser, base, start);
}

const Term *parse_power(Parser *parser) { return one_deeper(parser, power); }

static const Term *parse_factor(Parser *parser) {
  return parser_sees_inner_product(parser) ? parse_inner_product(parser) : parse_power(parser);
}

// Whether the bracket that the parser sees has a ^ after it.
static bool sees_raised_bracket(const Parser *parser) {
  Word word = word_at(parser->word.end);
  for (int32_t depth = 1; depth > 0 && word.kind != WORD_END; word = word_at(word.end))
    depth += word_nesting(&word);
  return word_is(&word, "^");
}

// signed: {"+" | "-"} power
static const Term *parse_signed(Parser *parser) {
  bool negative = false;
  while (parser_sees(parser, "+") || parser_sees(parser, "-")) {
    negative ^= parser_sees(parser, "-");
    parser_advance(parser);
  }
  const char *start = parser->word.start;
  const bool doubtful =
      negative && parser->spreadsheet && (!parser_sees(parser, "(") || sees_raised_bracket(parser));
  const Term *term = parse_factor(parser);
  if (doubtful && term->kind == TERM_POWER)
    return parser_slip(parser, start,
                       "this is ambiguous: write (-a)^b, as Excel reads it, or -(a^b)");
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
      if (parser_sees_inner_product(parser))
        return parser_slip(parser, divisor, "put this inner product in brackets");
      const Term *right = parse_signed(parser);
      if (parser_sees_factor(parser)) return parser_ambiguous(parser, start, divisor);
      if (word_is(&sign, "%"))
        left = parser_call(parser, "mod", left, right);
      else
        left = parser_join(parser, TERM_DIVIDE, left, right);
      if (word_is(&sign, "//")) left = parser_call(parser, "floor", left, NULL);
    } else if (parser_sees_factor(parser)) {
      left = parser_join(parser, TERM_MULTIPLY, left, parse_factor(parser));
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
    if (sees_two_bars(parser) && !parser->context.in_bars)
      parser_move(parser, parser->word.start + 2);
    else if (!parser_take(parser, "or"))
      return left;
    left = parser_join(parser, TERM_OR, left, parse_both(parser));
  }
}

// expression: either ["?" expression ":" expression | "if" either "else" expression | ":" rest]
const Term *parse_expression(Parser *parser) {
  const char *start = parser->word.start;
  const Term *first = parse_either(parser);
  if (parser_sees(parser, ":") && parser->context.open_choices == 0 && parser->level > 0)
    return parse_colon_range(parser, first, start);
  Term choice = {.kind = TERM_CHOICE};
  if (parser_take(parser, "?")) {
    choice.test = first;
    parser->context.open_choices++;
    choice.a = parse_expression(parser);
    parser->context.open_choices--;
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
