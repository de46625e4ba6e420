// What the title of a column, or a word like it, says that the column holds.
#pragma once

#include "base/text.h"

typedef enum {
  COLUMN_WEIGHT,
  COLUMN_PROFIT,
  COLUMN_NAME,
  COLUMN_QUANTITY,
  COLUMN_CAPACITY,
  COLUMN_VOLUME,
  COLUMN_OTHER
} ColumnRole;

// The title in lower case without its unit: "Weight (kg)" gives "weight".
Text title_bare(const char *title);
// What a title such as "Weight (kg)" surely means.
ColumnRole title_role(const char *title);
// The weight or the profit, for a title that means so only where no other does; else COLUMN_OTHER.
ColumnRole title_second_role(const char *title);
// Either of the two, as for a word of a comment or of --columns.
ColumnRole title_any_role(const char *word);
