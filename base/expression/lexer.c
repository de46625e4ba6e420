#include "base/expression/lexer.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/text.h"

#define DIGITS "0123456789"

// Spacing and sizing, which mean nothing. Where one begins another, the longer is first.
static const char *const blanks[] = {" ",
                                     "\t",
                                     "\n",
                                     "\r",
                                     "\u00A0",
                                     "\u2009",
                                     "\u202F",
                                     "\u200B",
                                     "\u2061",
                                     "\\,",
                                     "\\;",
                                     "\\!",
                                     "\\:",
                                     "\\ ",
                                     "\\quad",
                                     "\\qquad",
                                     "\\displaystyle",
                                     "\\textstyle",
                                     "\\limits",
                                     "\\Biggl",
                                     "\\Biggr",
                                     "\\Bigg",
                                     "\u2062",
                                     "\u2060",
                                     "\\left",
                                     "\\right",
                                     "\\biggl",
                                     "\\biggr",
                                     "\\bigg",
                                     "\\bigl",
                                     "\\bigr",
                                     "\\big",
                                     "\\Bigl",
                                     "\\Bigr",
                                     "\\Big",
                                     "...\n",
                                     "...\r"};

// Each spelling and its plain form, the longer first.
static const char *const spellings[][2] = {{"\\left|", "\\lvert"},
                                           {"\\right|", "|"},
                                           {"\\lvert", "\\lvert"},
                                           {"\\rvert", "|"},
                                           {"\\lVert", "‖"},
                                           {"\\rVert", "‖"},
                                           {"\\|", "‖"},
                                           {"‖", "‖"},
                                           {"\\{", "{"},
                                           {"\\}", "}"},
                                           {"\\lfloor", "⌊"},
                                           {"\\rfloor", "⌋"},
                                           {"\\lceil", "⌈"},
                                           {"\\rceil", "⌉"},
                                           {"⌊", "⌊"},
                                           {"⌋", "⌋"},
                                           {"⌈", "⌈"},
                                           {"⌉", "⌉"},
                                           {"\\cdot", "*"},
                                           {"\\times", "*"},
                                           {"\\div", "/"},
                                           {"\\leq", "<="},
                                           {"\\le", "<="},
                                           {"\\geq", ">="},
                                           {"\\ge", ">="},
                                           {"\\neq", "!="},
                                           {"\\ne", "!="},
                                           {"\\dfrac", "frac"},
                                           {"\\tfrac", "frac"},
                                           {"^\\top", "'"},
                                           {"^{\\top}", "'"},
                                           {"ᵀ", "'"},
                                           {".'", "'"},
                                           {".T", "'"},
                                           {"'", "'"},
                                           {".dot", ".dot"},
                                           {"\\cdots", "…"},
                                           {"\\ldots", "…"},
                                           {"\\dots", "…"},
                                           {"...", "…"},
                                           {"…", "…"},
                                           {"⋯", "…"},
                                           {"\\infty", "inf"},
                                           {"∞", "inf"},
                                           {"\\vert", "|"},
                                           {"%%", "%"},
                                           {"**", "^"},
                                           {".^", "^"},
                                           {".*", "*"},
                                           {"./", "/"},
                                           {"//", "//"},
                                           {"<=", "<="},
                                           {">=", ">="},
                                           {"==", "=="},
                                           {"!=", "!="},
                                           {"~=", "!="},
                                           {"&&", "&&"},
                                           {"&", "&&"},
                                           {":=", "="},
                                           {"−", "-"},
                                           {"–", "-"},
                                           {"×", "*"},
                                           {"·", "*"},
                                           {"⋅", "*"},
                                           {"∗", "*"},
                                           {"÷", "/"},
                                           {"≤", "<="},
                                           {"≥", ">="},
                                           {"≠", "!="},
                                           {"π", "pi"},
                                           {"√", "sqrt"},
                                           {"Σ", "sum"},
                                           {"∑", "sum"},
                                           {"Π", "prod"},
                                           {"∏", "prod"}};

static const char *const modules[] = {"np.", "numpy.", "math.", "Math.", "linalg."};
static const char *const fonts[] = {"\\mathrm", "\\mathbf",     "\\operatorname", "\\text",
                                    "\\vec",    "\\boldsymbol", "\\bm",           "\\textbf"};
static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "⁻"};
static const char *const lowered[] = {"₀", "₁", "₂", "₃", "₄", "₅", "₆",
                                      "₇", "₈", "₉", "ᵢ", "ⱼ", "ₙ"};

static bool is_letter(char c) { return isalpha((unsigned char)c) != 0; }
static bool is_digit(char c) { return isdigit((unsigned char)c) != 0; }

// A LaTeX command must end there too: "\le" does not begin "\left".
static bool begins(const char *at, const char *text) {
  const size_t length = strlen(text);
  if (strncmp(at, text, length) != 0) return false;
  return text[0] != '\\' || !is_letter(text[length - 1]) || !is_letter(at[length]);
}

// Steps past the one of `texts` that is at *at, and returns which; else NO_INDEX.
static uint32_t skip_one(const char **at, const char *const texts[], size_t count) {
  for (uint32_t i = 0; i < count; i++) {
    if (!begins(*at, texts[i])) continue;
    *at += strlen(texts[i]);
    return i;
  }
  return NO_INDEX;
}

static void add_letter(Word *word, char letter) {
  const size_t length = strlen(word->text);
  if (length + 1 < WORD_SIZE) word->text[length] = (char)tolower((unsigned char)letter);
}

Word word_name_within(const char *start, size_t length) {
  Word word = {.kind = WORD_NAME, .start = start};
  const char *at = start;
  while ((size_t)(at - start) < length) {
    const uint32_t low = skip_one(&at, lowered, COUNT_OF(lowered));
    if (low != NO_INDEX) {
      add_letter(&word, (DIGITS "ijn")[low]);
    } else if (at[0] == '_' && at[1] == '{') {
      // A number in braces joins the name; anything else there is the parser's.
      const size_t digits = strspn(at + 2, DIGITS);
      if (digits == 0 || at[2 + digits] != '}') break;
      for (size_t i = 0; i < digits; i++) add_letter(&word, at[2 + i]);
      at += digits + 3;
      break;
    } else if (is_letter(*at) || is_digit(*at)) {
      add_letter(&word, *at++);
    } else if (at[0] == '_' && at[1] != '(') {
      at++;
    } else {
      break;
    }
  }
  word.end = at;
  return word;
}

static Word read_number(const char *start) {
  const char *at = start + strspn(start, DIGITS);
  if (*at == '.' && at[1] != '.') at += 1 + strspn(at + 1, DIGITS);
  if (*at == 'e' || *at == 'E') {
    const char *digits = at + (at[1] == '+' || at[1] == '-' ? 2 : 1);
    if (is_digit(*digits)) at = digits + strspn(digits, DIGITS);
  }
  // From a copy, since strtod would take 0x1 for hexadecimal.
  const double number = strtod(text_of("%.*s", (int)(at - start), start).text, NULL);
  return (Word){.kind = WORD_NUMBER, .start = start, .end = at, .number = number};
}

static Word read_raised(const char *start) {
  Word word = {.kind = WORD_RAISED, .start = start, .end = start};
  const bool negative = skip_one(&word.end, &raised[10], 1) != NO_INDEX;
  uint32_t digit = skip_one(&word.end, raised, 10);
  if (digit == NO_INDEX) word.kind = WORD_UNKNOWN;
  for (; digit != NO_INDEX; digit = skip_one(&word.end, raised, 10))
    word.number = 10 * word.number + digit;
  if (negative) word.number = -word.number;
  return word;
}

// Steps past a font's command and its opening brace.
static bool skip_font(const char **at) {
  const char *after = *at;
  if (skip_one(&after, fonts, COUNT_OF(fonts)) == NO_INDEX) return false;
  after += strspn(after, " ");
  if (*after != '{') return false;
  *at = after + 1;
  return true;
}

static Word read_command(const char *start) {
  const char *at = start;
  const bool in_font = skip_font(&at);
  if (!in_font) at++;
  size_t length = 0;
  while (is_letter(at[length])) length++;
  if (begins(start, "\\log")) length = SIZE_MAX; // its base is part of its name
  Word word = word_name_within(at, length);
  if (length == 0 || (in_font && *word.end != '}'))
    word.kind = WORD_UNKNOWN;
  else if (in_font)
    word.end++;
  word.start = start;
  word.typeset = true;
  return word;
}

static Word read_name(const char *start) {
  const char *at = start;
  while (skip_one(&at, modules, COUNT_OF(modules)) != NO_INDEX) continue;
  Word word = word_name_within(at, SIZE_MAX);
  word.start = start;
  word.from_python = at != start && *start != 'M';
  return word;
}

Word word_at(const char *at) {
  while (!begins(at, "\\left|") && !begins(at, "\\right|"))
    if (skip_one(&at, blanks, COUNT_OF(blanks)) == NO_INDEX) break;
  Word word = {.kind = WORD_END, .start = at, .end = at};
  if (*at == '\0') return word;
  for (size_t i = 0; i < COUNT_OF(spellings); i++) {
    if (!begins(at, spellings[i][0])) continue;
    text_copy(word.text, sizeof word.text, spellings[i][1]);
    word.kind = is_letter(word.text[0]) ? WORD_NAME : WORD_SYMBOL;
    word.end = at + strlen(spellings[i][0]);
    word.typeset = true;
    return word;
  }
  if (is_digit(at[0]) || (at[0] == '.' && is_digit(at[1]))) return read_number(at);
  if (is_letter(*at)) return read_name(at);
  if (*at == '\\') return read_command(at);
  if (skip_one(&word.end, raised, COUNT_OF(raised)) != NO_INDEX) return read_raised(at);
  word.kind = strchr("+-*/^%<>?:=,;()[]{}|_@", *at) != NULL ? WORD_SYMBOL : WORD_UNKNOWN;
  word.text[0] = *at;
  word.end = at + 1;
  return word;
}

bool word_is(const Word *word, const char *text) { return strcmp(word->text, text) == 0; }

bool word_is_among(const Word *word, const char *const texts[], size_t count) {
  for (size_t i = 0; i < count; i++)
    if (word_is(word, texts[i])) return true;
  return false;
}

int32_t word_nesting(const Word *word) {
  if (word_is(word, "(") || word_is(word, "[") || word_is(word, "{")) return 1;
  return word_is(word, ")") || word_is(word, "]") || word_is(word, "}") ? -1 : 0;
}
