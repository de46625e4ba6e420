// Calls: sin(x), \sin^2 x, √x, max(a, b, c), \frac{a}{b}, len(x), where(c, a, b).
#include <string.h>

#include "base/expression/parser.h"

static const struct {
  const char *name;
  Reduction how;
} reductions[] = {{"sum", REDUCE_SUM},         {"fsum", REDUCE_SUM},  {"prod", REDUCE_PRODUCT},
                  {"product", REDUCE_PRODUCT}, {"mean", REDUCE_MEAN}, {"average", REDUCE_MEAN},
                  {"min", REDUCE_MIN},         {"max", REDUCE_MAX}};

static bool is_length(const Word *word) {
  return word_is(word, "len") || word_is(word, "length") || word_is(word, "numel") ||
         word_is(word, "size");
}

bool parser_is_function(const Word *word) {
  static const char *const others[] = {"frac", "norm",   "dot",    "where",
                                       "if",   "ifelse", "arange", "float"};
  for (size_t i = 0; i < COUNT_OF(reductions); i++)
    if (word_is(word, reductions[i].name)) return true;
  return math_function_named(word->text) != NULL || is_length(word) ||
         word_is_among(word, others, COUNT_OF(others));
}

// Reads an argument, and the comma after it or else the closing bracket.
static const Term *argument(Parser *parser, bool last, const char *opened) {
  const bool was_in_bars = parser->context.in_bars;
  parser->context.in_bars = false;
  const Term *term = parse_expression(parser);
  parser->context.in_bars = was_in_bars;
  if (parser_sees(parser, last ? "," : ")"))
    return parser_slip(parser, parser->word.start, "the function has too %s arguments",
                       last ? "many" : "few");
  parser_close(parser, last ? ")" : ",", opened);
  return term;
}

// min(a, b, …), min([a, b, …]), Min[a, b] or \min\{a, b\}
static const Term *extreme_of_several(Parser *parser, const char *name) {
  const char *opened = parser->word.start;
  const char *closer = parser_sees(parser, "{") ? "}" : ")";
  if (parser_sees(parser, "[")) closer = "]";
  parser_advance(parser);
  const bool listed = parser_sees(parser, "[") && parser_has_clause(parser, ",");
  if (listed) parser_advance(parser);
  const Term *result = parse_expression(parser);
  while (parser_take(parser, ","))
    result = parser_call(parser, name, result, parse_expression(parser));
  if (listed) parser_close(parser, "]", opened);
  parser_close(parser, closer, opened);
  return result;
}

// The 2 of sin^2 x, or NULL. sin^-1 is not taken: it may be the inverse or the reciprocal.
static const Term *early_power(Parser *parser) {
  const Word word = parser->word;
  const Term *power = NULL;
  if (word.kind == WORD_RAISED) {
    power = parser_number(parser, word.number);
    parser_advance(parser);
  } else if (parser_take(parser, "^")) {
    power = parser_sees(parser, "-") ? parser_number(parser, -1) : parse_primary(parser);
  }
  if (power != NULL && (power->kind != TERM_NUMBER || power->number < 0))
    return parser_slip(
        parser, word.start,
        "this is ambiguous: write the inverse, as in asin(x), or the power, as in sin(x)^-1");
  return power;
}

// An argument with no brackets. LaTeX's \cos 2\pi x takes all three, since no one means cos(2).
static const Term *bare_argument(Parser *parser, const Word *word, const char *name) {
  const char *opened = parser->word.start;
  const bool root = word_is(word, "sqrt");
  const bool takes_factors =
      word->typeset && !root && (parser->word.kind == WORD_NUMBER || parser_sees(parser, "pi"));
  const Term *inside = parse_power(parser);
  while (takes_factors && parser->word.kind == WORD_NAME && parser_sees_factor(parser) &&
         !parser_is_function(&parser->word))
    inside = parser_join(parser, TERM_MULTIPLY, inside, parse_power(parser));
  if (parser_sees_factor(parser) && !parser_is_function(&parser->word))
    return parser_ambiguous(parser, word->start, opened);
  const Word next = word_at(parser->word.end);
  if (!root &&
      (parser_sees(parser, "/") || (parser_sees(parser, "*") && !parser_is_function(&next))))
    return parser_slip(parser, parser->word.start, "this is ambiguous: write %s(a)%sb or %s(a%sb)",
                       name, parser->word.text, name, parser->word.text);
  return inside;
}

static const Term *function_of_one(Parser *parser, const Word *word, const char *name) {
  const Term *power = early_power(parser);
  const char *opened = parser->word.start;
  const Term *inside = NULL;
  if (parser_sees(parser, "[") && word_is(word, "sqrt") && word->typeset)
    return parser_slip(parser, opened, "write other roots as powers, as in x^(1/3)");
  if (word_is(word, "log") && parser_sees(parser, "(") && parser_has_clause(parser, ","))
    return parser_slip(parser, opened, "write the logarithm of a to the base b as ln(a)/ln(b)");
  if (parser_take(parser, "(")) {
    inside = argument(parser, true, opened);
  } else if (parser_sees(parser, "{") || parser_sees(parser, "[")) {
    const Word first = word_at(parser->word.end);
    const bool unseen = parser_sees(parser, "{") && !word_is(&first, "("); // braces are not printed
    inside = parse_primary(parser);
    if (unseen && parser_sees(parser, "^") && !word_is(word, "sqrt"))
      return parser_slip(parser, parser->word.start, "this is ambiguous: write %s(a)^b or %s(a^b)",
                         name, name);
  } else if (parser->word.kind == WORD_NUMBER || parser->word.kind == WORD_NAME ||
             parser_sees(parser, "|") || parser_sees(parser, "\\lvert")) {
    inside = bare_argument(parser, word, name);
  } else {
    return parser_slip(parser, word->start, "a function needs brackets, as in sin(x)");
  }
  const Term *call = parser_call(parser, name, inside, NULL);
  return power == NULL ? call : parser_join(parser, TERM_POWER, call, power);
}

// Without braces, LaTeX takes one digit, letter or command: \frac12 is a half.
static const Term *fraction_part(Parser *parser, const char *where) {
  const Word word = parser->word;
  if (parser_sees(parser, "{") || (word.typeset && parser_sees(parser, "pi")))
    return parse_primary(parser);
  if (word.kind == WORD_NUMBER && *word.start != '.') {
    parser_move(parser, word.start + 1);
    return parser_number(parser, *word.start - '0');
  }
  if (word.kind != WORD_NAME || word.typeset || word.from_python)
    return parser_slip(parser, where, "write a fraction as \\frac{a}{b}");
  const char *stop = parser->context.stop;
  parser->word = word_name_within(word.start, 1);
  parser->context.stop = word.start + 1;
  const Term *letter = parse_primary(parser);
  parser->context.stop = stop;
  parser_move(parser, word.start + 1);
  return letter;
}

static const Term *fraction(Parser *parser, const char *where) {
  const Term *above = fraction_part(parser, where);
  return parser_join(parser, TERM_DIVIDE, above, fraction_part(parser, where));
}

static const Term *reduction(Parser *parser, const Word *word, Reduction how) {
  const bool extreme = how == REDUCE_MIN || how == REDUCE_MAX;
  if (!extreme && (word->typeset || parser_sees(parser, "_")) && how != REDUCE_MEAN)
    return parse_big_operator(parser, how, word->start);
  if (extreme && parser_sees(parser, "_")) return parse_big_operator(parser, how, word->start);
  if (extreme && (parser_sees(parser, "[") || parser_sees(parser, "{")) &&
      parser_has_clause(parser, ","))
    return extreme_of_several(parser, word->text);
  if (!parser_sees(parser, "("))
    return parser_slip(parser, word->start, "this needs a term in brackets, as in sum(xi^2)");
  const Word first = word_at(parser->word.end);
  if (extreme && word->from_python && !word_is(&first, "[") && parser_has_clause(parser, ","))
    return parser_slip(
        parser, word->start,
        "NumPy takes a second argument here for an axis; write %s(x) or %simum(a, b)", word->text,
        word->text);
  if (extreme && parser_has_clause(parser, ",") && !parser_has_clause(parser, "for"))
    return extreme_of_several(parser, word->text);
  return parse_reduction(parser, how, word->start);
}

const Term *parse_call(Parser *parser) {
  const Word word = parser->word;
  parser_advance(parser);
  for (size_t i = 0; i < COUNT_OF(reductions); i++)
    if (word_is(&word, reductions[i].name)) return reduction(parser, &word, reductions[i].how);
  if (word_is(&word, "frac")) return fraction(parser, word.start);
  if (word_is(&word, "arange"))
    return parser_each_number(parser, parse_python_range(parser), word.start);
  if (parser->spreadsheet && word_is(&word, "log"))
    return parser_slip(parser, word.start,
                       "this is ambiguous: write log10, as Excel reads it, or ln");
  if (parser->spreadsheet && word_is(&word, "atan2"))
    return parser_slip(parser, word.start,
                       "Excel's ATAN2(x, y) is atan2(y, x) here; write that, with no leading =");
  // Python rounds a half to the even neighbour.
  const char *name = parser->python && word_is(&word, "round") ? "rint" : word.text;
  const MathFunction *function = math_function_named(name);
  if (function != NULL && function->of_one != NULL) return function_of_one(parser, &word, name);
  const char *opened = parser->word.start;
  if (!parser_take(parser, "("))
    return parser_slip(parser, word.start, "a function needs brackets, as in sin(x)");
  if (word_is(&word, "norm")) return parse_norm(parser, ")", opened);
  if (word_is(&word, "float")) return argument(parser, true, opened);
  if (word_is(&word, "dot")) return parse_dot(parser, opened);
  if (is_length(&word)) {
    const bool whole = parser_take_vector(parser);
    const Word side = word_at(parser->word.end);
    if (word_is(&word, "size") && parser_sees(parser, ",") && side.number == 2)
      parser_move(parser, side.end);
    if (!whole || !parser_take(parser, ")"))
      return parser_slip(parser, word.start, "only the whole vector has a length, as in len(x)");
    return parser_add(parser, (Term){.kind = TERM_COUNT});
  }
  const Term *test = function == NULL ? argument(parser, false, opened) : NULL;
  const Term *a = argument(parser, false, opened);
  const Term *b = argument(parser, true, opened);
  if (function != NULL) return parser_call(parser, name, a, b);
  return parser_add(parser, (Term){.kind = TERM_CHOICE, .test = test, .a = a, .b = b});
}
