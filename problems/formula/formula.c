// Reads a formula word by word, refusing whatever is not arithmetic, and rewrites it for muparser.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/nearest.h"
#include "base/text.h"
#include "problems/formula/formula_parts.h"

enum { MOST_DEPTH = 100, SHOWN_BEFORE = 50, SHOWN_AFTER = 24 };

typedef struct {
  Formula *formula;
  const char *at, *word; // the next byte, and the start of the word being read
  FormulaPart *part;
  const char *opened[MOST_DEPTH]; // the open brackets
  bool is_call[MOST_DEPTH];
  uint32_t depth, sum_depth;

  Status *status;
} Reader;

bool formula_slip(const Formula *formula, size_t place, const char *problem, Status *status) {
  const char *from = formula->source + (place > SHOWN_BEFORE ? place - SHOWN_BEFORE : 0);
  while ((*from & 0xC0) == 0x80 && from < formula->source + place) from++;
  int column = 0;
  for (const char *at = from; at < formula->source + place && text_next(&at) != 0;) column++;
  char shown[SHOWN_BEFORE + SHOWN_AFTER];
  text_clean(shown, sizeof shown, from);
  return STATUS_MISUSE(status, "formula: %s\n  %s\n  %*s^", problem, shown, column, "");
}

static bool slip(const Reader *reader, const char *problem) {
  return formula_slip(reader->formula, (size_t)(reader->word - reader->formula->source), problem,
                      reader->status);
}

static bool emit(Reader *reader, const char *text, size_t length) {
  FormulaPart *part = reader->part;
  if (part->length + length + 2 > FORMULA_PART_SIZE) return slip(reader, "it is too long");
  for (size_t i = 0; i < length; i++) {
    part->origin[part->length] = (uint16_t)(reader->word - reader->formula->source);
    part->text[part->length++] = text[i];
  }
  return true;
}

// A blank follows a word so that two never join, except where muparser wants a bracket at once.
static bool emit_word(Reader *reader, const char *word) {
  return emit(reader, word, strlen(word)) && emit(reader, " ", 1);
}

static bool take(Reader *reader, const char *text) {
  const char *at = reader->at + strspn(reader->at, " \t\n");
  if (strncmp(at, text, strlen(text)) != 0) return false;
  reader->at = at + strlen(text);
  return true;
}

static bool in_sum(const Reader *reader) { return reader->part != reader->formula->parts; }

static bool open_bracket(Reader *reader, bool is_call) {
  if (reader->depth == MOST_DEPTH) return slip(reader, "brackets are nested too deeply");
  reader->opened[reader->depth] = reader->at - 1;
  reader->is_call[reader->depth++] = is_call;
  return emit(reader, "(", 1);
}

static bool close_bracket(Reader *reader) {
  if (reader->depth == 0) return slip(reader, "this bracket closes nothing");
  const bool emitted = emit(reader, ")", 1);
  if (--reader->depth == reader->sum_depth) reader->part = reader->formula->parts;
  return emitted;
}

static bool open_sum(Reader *reader, bool product) {
  Formula *formula = reader->formula;
  if (in_sum(reader)) return slip(reader, "one sum or product cannot hold another");
  if (formula->part_count == FORMULA_MOST_PARTS)
    return slip(reader, "at most 16 sums and products are allowed");
  if (!take(reader, "(")) return slip(reader, "this needs a term in brackets, as in sum(xi^2)");
  if (!emit_word(reader, text_of("s%u", formula->part_count).text)) return false;
  reader->part = &formula->parts[formula->part_count++];
  reader->part->product = product;
  reader->sum_depth = reader->depth;
  return open_bracket(reader, false);
}

static bool numbered_variable(Reader *reader, unsigned long number) {
  if (number < 1 || number > PROBLEM_MOST_VARIABLES)
    return slip(reader, "variables run from x1 to x1000");
  reader->formula->uses[number - 1] = true;
  reader->formula->highest = max_u32(reader->formula->highest, (uint32_t)number);
  return emit_word(reader, text_of("x%lu", number).text);
}

static bool running_name(Reader *reader, const char *name) {
  if (!in_sum(reader)) return slip(reader, "i and xi have a meaning only inside sum(…) or prod(…)");
  reader->part->uses_previous |= strcmp(name, "xp") == 0;
  reader->part->uses_next |= strcmp(name, "xn") == 0;
  return emit_word(reader, name);
}

// After "x[".
static bool indexed_variable(Reader *reader) {
  if (isdigit((unsigned char)*reader->at)) {
    char *end = NULL;
    const unsigned long number = strtoul(reader->at, &end, 10);
    reader->at = end;
    if (take(reader, "]")) return numbered_variable(reader, number);
  } else if (take(reader, "i")) {
    const char *name = take(reader, "+") ? "xn" : take(reader, "-") ? "xp" : "xi";
    if ((name[1] == 'i' || take(reader, "1")) && take(reader, "]"))
      return running_name(reader, name);
  }
  return slip(reader, "an index is a number, i, i+1 or i-1");
}

static bool function_or_slip(Reader *reader, const char *name) {
  Nearest nearest = {.typed = name};
  for (size_t i = 0; formula_function_name(i) != NULL; i++) {
    nearest_offer(&nearest, formula_function_name(i));
    if (strcmp(name, formula_function_name(i)) != 0) continue;
    if (!take(reader, "(")) return slip(reader, "a function needs brackets, as in sin(x)");
    return emit(reader, name, strlen(name)) && open_bracket(reader, true);
  }
  nearest_offer(&nearest, "sum");
  nearest_offer(&nearest, "prod");
  Text problem = {0};
  if (take(reader, "("))
    text_add(&problem, "unknown function '%s'; did you mean '%s'?", name, nearest.best);
  else
    text_add(&problem, "unknown name '%s'; variables are x1, x2, … or x, y, z", name);
  return slip(reader, problem.text);
}

static bool read_name(Reader *reader) {
  char name[32] = "";
  for (size_t n = 0; isalnum((unsigned char)*reader->at) || *reader->at == '_'; reader->at++)
    if (n + 1 < sizeof name && *reader->at != '_')
      name[n++] = (char)tolower((unsigned char)*reader->at);
  if (name[0] == 'x' && name[1] != '\0' && name[1 + strspn(name + 1, "0123456789")] == '\0')
    return numbered_variable(reader, strtoul(name + 1, NULL, 10));
  if (strcmp(name, "x") == 0 && take(reader, "[")) return indexed_variable(reader);
  if (strcmp(name, "xi") == 0 || (strcmp(name, "x") == 0 && in_sum(reader)))
    return running_name(reader, "xi");
  if (strcmp(name, "i") == 0) return running_name(reader, "i");
  if (name[0] >= 'x' && name[0] <= 'z' && name[1] == '\0')
    return numbered_variable(reader, name[0] - 'x' + 1UL);
  if (strcmp(name, "n") == 0 || strcmp(name, "d") == 0) return emit_word(reader, "n");
  if (strcmp(name, "pi") == 0 || strcmp(name, "e") == 0) return emit_word(reader, name);
  if (strcmp(name, "sum") == 0 || strcmp(name, "prod") == 0)
    return open_sum(reader, name[0] == 'p');
  return function_or_slip(reader, name);
}

static bool read_number(Reader *reader) {
  const char *at = reader->at + strspn(reader->at, "0123456789");
  if (*at == '.') at += 1 + strspn(at + 1, "0123456789");
  if (*at == 'e' || *at == 'E') {
    const char *digits = at + (at[1] == '+' || at[1] == '-' ? 2 : 1);
    if (isdigit((unsigned char)*digits)) at = digits + strspn(digits, "0123456789");
  }
  if (isalpha((unsigned char)*at) || *at == '(') {
    reader->word = at;
    return slip(reader, "a * is missing before this");
  }
  reader->at = at;
  return emit(reader, reader->word, (size_t)(at - reader->word)) && emit(reader, " ", 1);
}

static bool read_symbol(Reader *reader) {
  static const char *const symbols[][2] = {
      {"**", "#"},  {"^", "#"},   {"²", "#2"},  {"<=", "<="}, {">=", ">="}, {"==", "=="},
      {"!=", "!="}, {"&&", "&&"}, {"||", "||"}, {"+", "+"},   {"-", "-"},   {"−", "-"},
      {"*", "*"},   {"×", "*"},   {"·", "*"},   {"/", "/"},   {"<", "<"},   {">", ">"},
      {"?", "?"},   {":", ":"},   {"π", "pi"}};
  for (size_t i = 0; i < COUNT_OF(symbols); i++)
    if (take(reader, symbols[i][0])) return emit_word(reader, symbols[i][1]);
  if (take(reader, "(")) return open_bracket(reader, false);
  if (take(reader, ")")) return close_bracket(reader);
  if (take(reader, ",")) {
    if (reader->depth > 0 && reader->is_call[reader->depth - 1]) return emit_word(reader, ",");
    return slip(reader, "a comma only separates a function's arguments; write decimals as 1.5");
  }
  return slip(reader, *reader->at == '='
                          ? "leave out '=' and what is before it; to compare, write =="
                          : "this character has no meaning here");
}

static bool read_all(Formula *formula, Status *status) {
  Reader reader = {
      .formula = formula, .at = formula->source, .part = formula->parts, .status = status};
  formula->part_count = 1;
  for (;;) {
    reader.word = reader.at += strspn(reader.at, " \t\n");
    const unsigned char first = (unsigned char)*reader.at;
    if (first == '\0') break;
    const bool read = isalpha(first)                   ? read_name(&reader)
                      : isdigit(first) || first == '.' ? read_number(&reader)
                                                       : read_symbol(&reader);
    if (!read) return false;
  }
  if (formula->parts[0].length == 0) return STATUS_MISUSE(status, "the formula is empty");
  if (reader.depth == 0) return true;
  reader.word = reader.opened[reader.depth - 1];
  return slip(&reader, "this bracket is never closed");
}

Formula *formula_parse(const char *text, Status *status) {
  if (strlen(text) > FORMULA_MOST_BYTES) {
    (void)STATUS_MISUSE(status, "a formula may have at most %d characters", FORMULA_MOST_BYTES);
    return NULL;
  }
  Formula *formula = calloc(1, sizeof *formula);
  if (formula == NULL) {
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  text_copy(formula->source, sizeof formula->source, text);
  // Building a machine is what makes muparser check the grammar.
  FormulaMachine *trial = read_all(formula, status) ? formula_machine_new(formula, status) : NULL;
  if (trial == NULL) {
    free(formula);
    return NULL;
  }
  formula_machine_free(trial);
  return formula;
}

void formula_free(Formula *formula) { free(formula); }
uint32_t formula_highest_variable(const Formula *formula) { return formula->highest; }
bool formula_has_sum(const Formula *formula) { return formula->part_count > 1; }
