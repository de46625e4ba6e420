#include "problems/knapsack/lists.h"

#include <ctype.h>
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

const char *lists_past_comments(const char *text) {
  Parser parser = {.text = text, .at = text};
  skip(&parser, " \t\n");
  return parser.at;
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

// Steps over a statement that gives no data, if one starts here.
static bool skip_statement(Parser *parser) {
  static const char *const openings[] = {"import ", "from ", "clear", "clc", "print(", "disp("};
  for (size_t i = 0; i < COUNT_OF(openings); i++) {
    if (!accept(parser, openings[i])) continue;
    parser->at += strcspn(parser->at, ";\n");
    return true;
  }
  return false;
}

// The name in `const int w[3]` or `data["w"]`: its last word.
static bool parse_name(Parser *parser, Span *name) {
  if (accept(parser, "(")) { // a textbook's (w1, w2, w3)
    *name = (Span){.start = parser->at, .length = strcspn(parser->at, "1,)\n")};
    if (name->start[name->length] != '1') return expected(parser, "one name");
    parser->at += strcspn(parser->at, ")\n");
    return accept(parser, ")") || expected(parser, "')'");
  }
  if (!parse_word(parser, name)) return false;
  for (;;) {
    parser->at += strspn(parser->at, " \t");
    if (accept(parser, "[")) {
      const bool quoted = *parser->at == '"' || *parser->at == '\'';
      if (quoted && !parse_word(parser, name)) return false;
      const size_t size = strspn(parser->at, "0123456789nN");
      // w[2] = 5 changes a list, which is not followed.
      const char *value = parser->at + size + strspn(parser->at + size, "] =");
      if (size > 0 && *value != '{') return expected(parser, "a whole list");
      parser->at += size;
      if (!accept(parser, "]")) return expected(parser, "']'");
    } else if (!isalpha((unsigned char)*parser->at)) {
      return true;
    } else if (!parse_word(parser, name)) {
      return false;
    }
  }
}

// What stands between a name and its value, with a type as in `w: list[int] =`.
static bool parse_assignment(Parser *parser) {
  if (strchr("+-*/", parser->at[-1]) != NULL && *parser->at == '=')
    return expected(parser, "a plain '='");
  skip(parser, " \t\n");
  if (accept(parser, "=") || accept(parser, "<-") || accept(parser, ":=")) return true;
  if (!accept(parser, ":")) return expected(parser, "'=' or ':'");
  const size_t type = strcspn(parser->at, "=\n,;:#\"'{(0123456789");
  if (parser->at[type] == '=') parser->at += type + 1;
  return true;
}

// NAME = VALUE or NAME: VALUE, again and again up to `closer`.
// NOLINTNEXTLINE(misc-no-recursion): bounded by MOST_DEPTH
static bool parse_members(Parser *parser, ListEntry entry, char closer, uint32_t depth) {
  entry.owner = entry.key;
  entry.in_list = false;
  for (skip(parser, " \t\n,;"); *parser->at != closer; skip(parser, " \t\n,;")) {
    if (skip_statement(parser)) continue;
    if (!parse_name(parser, &entry.key) || !parse_assignment(parser)) return false;
    skip(parser, " \t\n");
    if (!parse_value(parser, entry, depth + 1)) return false;
  }
  if (closer != '\0') parser->at++;
  return true;
}

// Makes MATLAB's [5 10; 4 17] the same as [(5, 10), (4, 17)].
static void fold_rows(Lists *lists, size_t first, uint32_t width) {
  for (size_t i = first; i < lists->count; i++) {
    ListEntry *entry = &lists->entries[i];
    entry->place = entry->item % width;
    entry->item /= width;
  }
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MOST_DEPTH
static bool parse_list(Parser *parser, ListEntry entry, const char *closer, uint32_t depth) {
  if (entry.place != NO_INDEX) return expected(parser, "a value, not a third level of list");
  uint32_t *counter = entry.item == NO_INDEX ? &entry.item : &entry.place;
  *counter = 0;
  entry.in_list = true;
  const size_t first = parser->lists->count;
  uint32_t width = 0; // of the rows that semicolons end
  for (skip(parser, " \t\n,;"); !accept(parser, closer); skip(parser, " \t\n,;")) {
    if (*counter == KNAPSACK_MOST_ITEMS) return expected(parser, "the end of so long a list");
    if (!parse_value(parser, entry, depth + 1)) return false;
    ++*counter;
    skip(parser, " \t\n,");
    if (*parser->at != ';') continue;
    if (width == 0) width = *counter;
    if (*counter % width != 0) return expected(parser, "rows of one length");
  }
  const bool flat = entry.place == NO_INDEX && parser->lists->count - first == *counter;
  if (flat && width > 1 && *counter > width) fold_rows(parser->lists, first, width);
  (void)accept(parser, "'"); // MATLAB's transpose
  return true;
}

// What braces or a call's brackets hold: names with values, or else a list as in {'tent', 'rope'}.
// NOLINTNEXTLINE(misc-no-recursion): bounded by MOST_DEPTH
static bool parse_group(Parser *parser, ListEntry entry, const char *closer, uint32_t depth) {
  const char next = parser->at[strcspn(parser->at, *closer == '}' ? ":=}" : "=)")];
  if (next == ':' || next == '=') return parse_members(parser, entry, *closer, depth);
  return parse_list(parser, entry, closer, depth);
}

// Whether arithmetic follows a value. Python's // and % are told from comments by a bare number.
static bool arithmetic_follows(const char *at) {
  at += strspn(at, " \t");
  if (!starts(at, "//") && *at != '%') return *at != '\0' && strchr("*/+-^", *at) != NULL;
  at += strspn(at, "/% \t");
  return isdigit((unsigned char)*at) && strchr("\n,;#])", at[strspn(at, "0123456789. \t")]) != NULL;
}

// A call such as len(values), or a sum, stands as one word that is no number.
static bool parse_single(Parser *parser, ListEntry entry) {
  const char *start = parser->at;
  if (accept(parser, "(")) {
    parser->at += strcspn(parser->at, ")\n");
    if (!accept(parser, ")")) return expected(parser, "')'");
  }
  if (arithmetic_follows(parser->at))
    parser->at += strcspn(parser->at, entry.in_list ? "\n,;])}" : "\n,;}");
  if (parser->at != start) entry.value.length = (size_t)(parser->at - entry.value.start);
  return lists_add(parser->lists, entry, parser->status);
}

// NOLINTNEXTLINE(misc-no-recursion): bounded by MOST_DEPTH
static bool parse_value(Parser *parser, ListEntry entry, uint32_t depth) {
  if (depth > MOST_DEPTH) return expected(parser, "less nesting");
  if (accept(parser, "np.array(") || accept(parser, "numpy.array(")) {
    skip(parser, " \t\n");
    if (!parse_value(parser, entry, depth + 1)) return false;
    skip(parser, " \t\n,");
    if (accept(parser, "dtype")) parser->at += strcspn(parser->at, ")\n");
    return accept(parser, ")") || expected(parser, "')'");
  }
  if (accept(parser, "new ")) parser->at += strcspn(parser->at, "{(\n");
  if (accept(parser, "[")) return parse_list(parser, entry, "]", depth);
  if (accept(parser, "(") || accept(parser, "c(")) return parse_list(parser, entry, ")", depth);
  if (accept(parser, "{")) return parse_group(parser, entry, "}", depth);
  entry.value = (Span){.start = parser->at};
  if (!parse_word(parser, &entry.value)) return false;
  // In a list, Item("tent", 5, 10) is an item.
  const bool makes_item =
      isupper((unsigned char)*entry.value.start) || starts(entry.value.start, "dict(");
  if (entry.in_list && makes_item && accept(parser, "("))
    return parse_group(parser, entry, ")", depth);
  entry.depth = depth;
  return parse_single(parser, entry);
}

bool lists_add(Lists *lists, ListEntry entry, Status *status) {
  if (lists->count == MOST_ENTRIES)
    return STATUS_FAIL(status, "it has over %d values", MOST_ENTRIES);
  if (!ARRAY_RESERVE(lists->entries, lists->room, lists->count + 1))
    return STATUS_NO_MEMORY(status);
  lists->entries[lists->count++] = entry;
  return true;
}

bool lists_parse(const char *text, Lists *lists, Status *status) {
  Parser parser = {.text = text, .at = text, .lists = lists, .status = status};
  const ListEntry outside = {.key = {.start = ""}, .item = NO_INDEX, .place = NO_INDEX};
  skip(&parser, " \t\n");
  const bool bare = *parser.at == '[' || *parser.at == '{';
  if (bare && !parse_value(&parser, outside, 0)) return false;
  skip(&parser, " \t\n,");
  if (!bare || *parser.at != '{') return parse_members(&parser, outside, '\0', 0);
  // JSON Lines: an object for each item.
  lists->count = 0;
  parser.at = text;
  ListEntry line = outside;
  line.item = 0;
  for (skip(&parser, " \t\n"); *parser.at != '\0'; skip(&parser, " \t\n,")) {
    if (line.item == KNAPSACK_MOST_ITEMS) return expected(&parser, "the end of so long a list");
    if (!parse_value(&parser, line, 1)) return false;
    line.item++;
  }
  return true;
}
