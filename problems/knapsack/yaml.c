// As much of YAML as item files use: "key: value", "key:" above indented lines, and "- " before an
// item.
#include <string.h>

#include "problems/knapsack/knapsack.h"
#include "problems/knapsack/lists.h"

typedef struct {
  uint32_t indent;
  bool dashed;
  Span key;   // empty if there is none
  Span value; // likewise
} YamlLine;

static Span trimmed(const char *start, const char *end) {
  while (start < end && strchr(" \t\"'", *start) != NULL) start++;
  while (end > start && strchr(" \t\"'", end[-1]) != NULL) end--;
  return (Span){.start = start, .length = (size_t)(end - start)};
}

// Steps *text past its next line.
static YamlLine next_line(const char **text) {
  YamlLine line = {.indent = (uint32_t)strspn(*text, " \t"), .key = {.start = ""}};
  const char *at = *text + line.indent;
  const char *end = at + strcspn(at, "#\n");
  *text = end + strcspn(end, "\n");
  if (**text == '\n') ++*text;
  if (strncmp(at, "---", 3) == 0 || strncmp(at, "```", 3) == 0) end = at;
  line.dashed = strncmp(at, "- ", 2) == 0;
  if (line.dashed) at += 2;
  const char *colon = memchr(at, ':', (size_t)(end - at));
  if (colon != NULL) line.key = trimmed(at, colon);
  line.value = trimmed(colon != NULL ? colon + 1 : at, end);
  return line;
}

bool lists_are_indented(const char *text) {
  if (strpbrk(text, "[{") != NULL) return false;
  bool nests = false;
  while (*text != '\0') {
    const YamlLine line = next_line(&text);
    if (line.key.length == 0 && !line.dashed && line.value.length > 0) return false;
    nests |= line.dashed || (line.key.length > 0 && line.value.length == 0);
  }
  return nests;
}

bool lists_parse_indented(const char *text, Lists *lists, Status *status) {
  Span heading = {.start = ""}; // the last key with nothing after it
  uint32_t item = NO_INDEX;
  uint32_t dash_indent = 0;
  while (*text != '\0') {
    const YamlLine line = next_line(&text);
    if (line.dashed) {
      item = item == NO_INDEX ? 0 : item + 1;
      dash_indent = line.indent;
    } else if (line.key.length > 0 && line.indent <= dash_indent) {
      item = NO_INDEX;
    }
    if (item == KNAPSACK_MOST_ITEMS)
      return STATUS_FAIL(status, "a knapsack has at most %d items", KNAPSACK_MOST_ITEMS);
    if (line.value.length == 0) {
      if (line.key.length > 0) heading = line.key;
      continue;
    }
    ListEntry entry = {.owner = {.start = ""},
                       .key = line.key,
                       .value = line.value,
                       .item = item,
                       .place = NO_INDEX,
                       .depth = line.indent,
                       .in_list = line.key.length == 0};
    if (entry.in_list)
      entry.key = heading;
    else if (line.indent > 0)
      entry.owner = heading;
    if (!lists_add(lists, entry, status)) return false;
  }
  return true;
}
