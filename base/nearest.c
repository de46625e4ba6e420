#include "base/nearest.h"

#include <ctype.h>
#include <string.h>

enum { LONGEST = 48 };

static bool same_letter(char a, char b) {
  return tolower((unsigned char)a) == tolower((unsigned char)b);
}

// Edit distance, where swapping two neighbours is one slip and letter case is none.
static uint32_t slips_between(const char *a, const char *b) {
  const size_t rows = strnlen(a, LONGEST);
  const size_t columns = strnlen(b, LONGEST);
  uint32_t cost[LONGEST + 1][LONGEST + 1] = {{0}};
  for (size_t i = 0; i <= rows; i++) cost[i][0] = (uint32_t)i;
  for (size_t j = 0; j <= columns; j++) cost[0][j] = (uint32_t)j;
  for (size_t i = 1; i <= rows; i++) {
    for (size_t j = 1; j <= columns; j++) {
      uint32_t least = cost[i - 1][j - 1] + (same_letter(a[i - 1], b[j - 1]) ? 0 : 1);
      least = min_u32(least, min_u32(cost[i - 1][j], cost[i][j - 1]) + 1);
      if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) && same_letter(a[i - 2], b[j - 1]))
        least = min_u32(least, cost[i - 2][j - 2] + 1);
      cost[i][j] = least;
    }
  }
  return cost[rows][columns];
}

void nearest_offer(Nearest *nearest, const char *candidate) {
  uint32_t distance = 2 * slips_between(nearest->typed, candidate);
  // An abbreviation is nearer than two slips, however much it leaves out.
  const size_t length = strlen(nearest->typed);
  if (length >= 3 && strncmp(candidate, nearest->typed, length) == 0)
    distance = min_u32(distance, 3);
  if (nearest->best != NULL && distance >= nearest->distance) return;
  nearest->best = candidate;
  nearest->distance = distance;
}

void nearest_report(const Nearest *nearest, const char *what, Status *status) {
  if (nearest->best == NULL)
    status_set(status, STATUS_USAGE, "unknown %s '%s'", what, nearest->typed);
  else
    status_set(status, STATUS_USAGE, "unknown %s '%s'; did you mean '%s'?", what, nearest->typed,
               nearest->best);
}
