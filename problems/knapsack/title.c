#include "problems/knapsack/title.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "problems/sheet/sheet.h"

Text title_bare(const char *title) {
  title += strspn(title, " ");
  size_t length = strcspn(title, "([");
  while (length > 0 && isspace((unsigned char)title[length - 1])) length--;
  Text bare = text_of("%.*s", (int)length, title);
  for (char *at = bare.text; *at != '\0'; at++) *at = (char)tolower((unsigned char)*at);
  return bare;
}

static bool has_word(const char *title, const char *words) {
  const char *at = title;
  for (SheetWord word; sheet_next_word(&at, &word);)
    if ((strlen(word.text) > 3 || at == title + 1) && strstr(words, word.text) != NULL) return true;
  return false;
}

ColumnRole title_role(const char *title) {
  const Text lowered = title_bare(title);
  const char *bare = lowered.text;
  const bool counts =
      strcasecmp(title, "piece(s)") == 0 ||
      has_word(bare, " quantity quantities qty count counts copies pieces anzahl menge ");
  if (!counts && has_word(bare, " capacity limit max maximum ")) return COLUMN_CAPACITY;
  const bool weight = has_word(bare, " weight weights w wt mass gewicht poids peso ");
  const bool profit = has_word(bare, " profit profits value values p v benefit wert valeur valor ");
  if ((weight && profit) || has_word(bare, " per ratio ")) return COLUMN_OTHER;
  if (weight || profit) return weight ? COLUMN_WEIGHT : COLUMN_PROFIT;
  if (counts) return COLUMN_QUANTITY;
  if (has_word(bare, " volume size ")) return COLUMN_VOLUME;
  if (has_word(bare, " id no number ")) return COLUMN_OTHER;
  return has_word(bare, " name names item items label description object ") ? COLUMN_NAME
                                                                            : COLUMN_OTHER;
}

// "itemWeight" gives "item Weight".
static Text split_humps(const char *title) {
  Text split = {0};
  for (const char *at = title; *at != '\0' && !split.cut; at++) {
    if (at > title && isupper((unsigned char)*at) && islower((unsigned char)at[-1]))
      text_add(&split, " ");
    text_add(&split, "%c", *at);
  }
  return split;
}

ColumnRole title_second_role(const char *title) {
  if (title_role(title) != COLUMN_OTHER) return COLUMN_OTHER;
  Text bare = title_bare(split_humps(title).text);
  char *per = strstr(bare.text, " per ");
  if (per != NULL && has_word(per, " unit item piece ")) *per = '\0';
  if (has_word(bare.text, " per ")) return COLUMN_OTHER;
  if (strcmp(bare.text, "wi") == 0) return COLUMN_WEIGHT;
  if (strcmp(bare.text, "vi") == 0 || strcmp(bare.text, "pi") == 0) return COLUMN_PROFIT;
  const ColumnRole role = title_role(bare.text);
  if (role <= COLUMN_PROFIT) return role;
  return has_word(bare.text, " price prices val vals utility worth nutzen ") ? COLUMN_PROFIT
                                                                             : COLUMN_OTHER;
}

ColumnRole title_any_role(const char *word) {
  const ColumnRole role = title_role(word);
  return role == COLUMN_OTHER ? title_second_role(word) : role;
}
