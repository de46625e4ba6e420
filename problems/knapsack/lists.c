#include "problems/knapsack/lists.h"

#include <string.h>

#include "base/array.h"
#include "problems/knapsack/knapsack.h"

enum { MOST_DEPTH = 16, MOST_ENTRIES = 20 * KNAPSACK_MOST_ITEMS };

typedef struct {
  const char *text;
  const char *at;
  Lists *lists;
  Status *status;
} Parser;

static bool expected(const Parser *parser, const char *what) {
  uint32_t line = 1;
  for (const char *at = parser->text; at < parser->at; at++)
    if (*at == '\n') line++;
  return STATUS_FAIL(parser->status, "line %u: expected %s; only plain values and lists are read",
                     line, what);
}

static bool starts(const char *text, const char *start) {
  return strncmp(text, start, strlen(start)) == 0;
}

static bool accept(Parser *parser, const char *word) {
  if (!starts(parser->at, word)) return false;
  parser->at += strlen(word);
  return true;
}

// Steps over the separators given, comments, MATLAB's continuation mark and Markdown's fences.
static void skip(Parser *parser, const char *separators) {
  for (;;) {
    parser->at += strspn(parser->at, separators);
    if (!accept(parser, "#") && !accept(parser, "%") && !accept(parser, "//") &&
        !accept(parser, "...") && !accept(parser, "```"))
      return;
    parser->at += strcspn(parser->at, "\n");
  }
}

// A quoted string, or a bare name or number.
static bool parse_word(Parser *parser, Span *word) {
  const char quote = *parser->at;
  if (quote != '"' && quote != '\'') {
    *word = (Span){.start = parser->at, .length = strcspn(parser->at, " \t\n,;:=[](){}#%")};
    parser->at += word->length;
    return word->length > 0 || expected(parser, "a name or a value");
  }
  const char *end = parser->at + 1;
  while (*end != quote) {
    if (*end == '\\') end++;
    if (*end == '\0' || *end == '\n') return expected(parser, "a closing quote");
    end++;
  }
  *word = (Span){.start = parser->at + 1, .length = (size_t)(end - parser->at - 1)};
  parser->at = end + 1;
  return true;
}

static bool parse_value(Parser *parser, ListEntry entry, uint32_t depth);

// NAME = VALUE or NAME: VALUE, again and again up to `closer`.
// NOLINTNEXTLINE(misc-no-recursion): bounded by MOST_DEPTH
static bool parse_members(Parser *parser, ListEntry entry, char closer, uint32_t depth) {
  for (skip(parser, " \t\n,;"); *parser->at != closer; skip(parser, " \t\n,;")) {
    if (accept(parser, "import ") || accept(parser, "clear") || accept(parser, "clc")) {
      parser->at += strcspn(parser->at, ";\n");
      continue;
    }
    if (!parse_word(parser, &entry.key)) return false;
    skip(parser, " \t\n");
    if (!accept(parser, "=") && !accept(parser, ":")) return expected(parser, "'=' or ':'");
    skip(parser, " \t\n");
    if (!parse_value(parser, entry, depth + 1)) return false;
  }
  if (closer != '\0') parser->at++;
  return true;
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MOST_DEPTH
static bool parse_list(Parser *parser, ListEntry entry, const char *closer, uint32_t depth) {
  if (entry.place != NO_INDEX) return expected(parser, "a value, not a third level of list");
  uint32_t *counter = entry.item == NO_INDEX ? &entry.item : &entry.place;
  *counter = 0;
  for (skip(parser, " \t\n,;"); !accept(parser, closer); skip(parser, " \t\n,;")) {
    if (*counter == KNAPSACK_MOST_ITEMS) return expected(parser, "the end of so long a list");
    if (!parse_value(parser, entry, depth + 1)) return false;
    ++*counter;
  }
  (void)accept(parser, "'"); // MATLAB's transpose
  return true;
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MOST_DEPTH
static bool parse_value(Parser *parser, ListEntry entry, uint32_t depth) {
  if (depth > MOST_DEPTH) return expected(parser, "less nesting");
  if (accept(parser, "np.array(") || accept(parser, "numpy.array("))
    return parse_value(parser, entry, depth + 1) &&
           (accept(parser, ")") || expected(parser, "')'"));
  if (accept(parser, "[")) return parse_list(parser, entry, "]", depth);
  if (accept(parser, "(")) return parse_list(parser, entry, ")", depth);
  if (accept(parser, "{")) {
    // Braces with no name inside hold a list, as in MATLAB's {'tent', 'rope'}.
    const bool has_names = strchr(":=", parser->at[strcspn(parser->at, ":=}")]) != NULL;
    if (has_names) return parse_members(parser, entry, '}', depth);
    return parse_list(parser, entry, "}", depth);
  }
  if (!parse_word(parser, &entry.value)) return false;
  if (accept(parser, "(")) { // a call such as len(values) stands as one word
    parser->at += strcspn(parser->at, ")\n");
    if (!accept(parser, ")")) return expected(parser, "')'");
  }
  Lists *lists = parser->lists;
  if (lists->count == MOST_ENTRIES) return expected(parser, "fewer values");
  if (!ARRAY_RESERVE(lists->entries, lists->room, lists->count + 1))
    return STATUS_NO_MEMORY(parser->status);
  lists->entries[lists->count++] = entry;
  return true;
}

bool lists_parse(const char *text, Lists *lists, Status *status) {
  Parser parser = {.text = text, .at = text, .lists = lists, .status = status};
  const ListEntry outside = {.key = {.start = ""}, .item = NO_INDEX, .place = NO_INDEX};
  skip(&parser, " \t\n");
  const bool bare = *parser.at == '[' || *parser.at == '{';
  return (!bare || parse_value(&parser, outside, 0)) && parse_members(&parser, outside, '\0', 0);
}
