// What the command line's errors say, in the form's own words.
#include <string.h>

#include "problems/interface/kind.h"
#include "tui/features/picker/form.h"

typedef struct {
  const char *rest; // of the message
  const char *more; // what was typed under More options, where a flag keeps its name
  Text out;
} Rewriter;

// If the rest of the message begins with `flags`, puts `words` in their place.
static bool replace(Rewriter *rewriter, const char *flags, const char *words) {
  const size_t length = strlen(flags);
  if (strncmp(rewriter->rest, flags, length) != 0 || strstr(rewriter->more, flags) != NULL)
    return false;
  text_add(&rewriter->out, "%s", words);
  rewriter->rest += length;
  return true;
}

static bool replace_phrase(Rewriter *rewriter) {
  for (size_t k = 0; problem_kind_at(k) != NULL; k++) {
    const Rewording *rewordings = problem_kind_at(k)->rewordings;
    for (size_t i = 0; rewordings != NULL && rewordings[i].flags != NULL; i++)
      if (replace(rewriter, rewordings[i].flags, rewordings[i].words)) return true;
  }
  return false;
}

static bool replace_flag(Rewriter *rewriter) {
  for (Pick pick = PICK_OWN; pick < PICK_DIMENSIONS; pick++) {
    const FormRow row = form_row(pick);
    if (row.typed &&
        replace(rewriter, text_of("--%s", row.field->option->flag.name).text, row.label))
      return true;
  }
  return replace(rewriter, "--dimensions", form_row(PICK_DIMENSIONS).label) ||
         replace(rewriter, "--seed", form_row(PICK_SEED).label);
}

void form_reword(const Picker *picker, Status *status) {
  Rewriter rewriter = {.rest = status->message, .more = picker->lines[PICK_MORE].text};
  while (*rewriter.rest != '\0') {
    if (replace_phrase(&rewriter) || replace_flag(&rewriter)) continue;
    const size_t to_next_dash = 1 + strcspn(rewriter.rest + 1, "-");
    text_add(&rewriter.out, "%.*s", (int)to_next_dash, rewriter.rest);
    rewriter.rest += to_next_dash;
  }
  text_copy(status->message, sizeof status->message, rewriter.out.text);
}
