#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "tui/features/finder/list.h"

// From the best match to none.
typedef enum { RANK_EXACT, RANK_START, RANK_WORD, RANK_NAME, RANK_ANYWHERE, RANK_NONE } Rank;

static bool holds(const char *text, const char *word, size_t length) {
  for (const char *at = text; *at != '\0'; at++)
    if (strncasecmp(at, word, length) == 0) return true;
  return false;
}

// Prose holds any two letters somewhere, so there "mu" must begin a word, and is not in "optimum".
static bool begins_word(const char *text, const char *word, size_t length) {
  for (const char *at = text; *at != '\0'; at++) {
    const bool is_inside = at > text && isalpha((uint8_t)at[-1]) && isalpha((uint8_t)*at);
    if (!is_inside && strncasecmp(at, word, length) == 0) return true;
  }
  return false;
}

static Rank rank_of_word(const FinderRow *row, const char *word, size_t length) {
  if (begins_word(row->name, word, length)) return RANK_WORD;
  if (holds(row->name, word, length)) return RANK_NAME;
  if (begins_word(row->tag, word, length) || begins_word(row->about, word, length))
    return RANK_ANYWHERE;
  return RANK_NONE;
}

static Rank rank_of(const FinderRow *row, const char *query) {
  query += strspn(query, " ");
  if (*query == '\0' || strcasecmp(row->name, query) == 0) return RANK_EXACT;
  if (strncasecmp(row->name, query, strlen(query)) == 0) return RANK_START;
  Rank rank = RANK_WORD;
  while (*query != '\0') {
    const size_t length = strcspn(query, " ");
    const Rank of_word = rank_of_word(row, query, length);
    if (of_word > rank) rank = of_word;
    query += length + strspn(query + length, " ");
  }
  return rank;
}

void finder_narrow(Finder *finder, const char *query) {
  const bool is_ranked = finder->kind->is_ranked;
  const Rank passes = is_ranked ? RANK_NONE : RANK_START;
  finder->match_count = 0;
  for (Rank pass = RANK_EXACT; pass < passes; pass++) {
    for (uint32_t i = 0; i < finder->count; i++) {
      const Rank rank = rank_of(&finder->items[i].row, query);
      const bool is_due = is_ranked ? rank == pass : rank != RANK_NONE;
      if (is_due) finder->matches[finder->match_count++] = i;
    }
  }
}
