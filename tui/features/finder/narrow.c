#include <string.h>
#include <strings.h>

#include "tui/features/finder/list.h"

// From the best match to none.
typedef enum { RANK_EXACT, RANK_START, RANK_NAME, RANK_ANYWHERE, RANK_NONE } Rank;

static bool holds(const char *text, const char *word, size_t length) {
  for (const char *at = text; *at != '\0'; at++)
    if (strncasecmp(at, word, length) == 0) return true;
  return false;
}

static Rank rank_of(const FinderRow *row, const char *query) {
  query += strspn(query, " ");
  if (*query == '\0' || strcasecmp(row->name, query) == 0) return RANK_EXACT;
  if (strncasecmp(row->name, query, strlen(query)) == 0) return RANK_START;
  Rank rank = RANK_NAME;
  while (*query != '\0') {
    const size_t length = strcspn(query, " ");
    if (!holds(row->name, query, length)) {
      if (!holds(row->tag, query, length) && !holds(row->about, query, length)) return RANK_NONE;
      rank = RANK_ANYWHERE;
    }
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
