#include "problems/recognise.h"

#include <stdlib.h>
#include <sys/stat.h>

#include "base/file.h"
#include "problems/interface/kind.h"
#include "problems/knapsack/kind.h"
#include "problems/registry.h"

typedef struct {
  uint32_t count;
  const char *sure; // the last problem that a kind was sure of
  Text choices;     // a line for each reading
} Claims;

// An option that a problem would refuse rules it out, as --capacity does a graph.
static bool takes_all(const ProblemInfo *info, const ProblemOptions *options) {
  for (const ProblemSetting *setting = options->settings; setting->flag != NULL; setting++)
    if (!problem_takes(info, setting->flag)) return false;
  return true;
}

static Recognition ask(const ProblemKind *kind, const char *text, const ProblemOptions *options) {
  if (kind->recognise == NULL || !takes_all(kind->problem_at(0), options)) return (Recognition){0};
  return kind->recognise(text, options);
}

static Claims gather_claims(const char *text, const ProblemOptions *options) {
  Claims claims = {.count = 0};
  for (size_t k = 0; problem_kind_at(k) != NULL; k++) {
    const ProblemKind *kind = problem_kind_at(k);
    if (kind == &knapsack_kind) continue;
    const Recognition seen = ask(kind, text, options);
    if (seen.as == NULL) continue;
    claims.count++;
    if (seen.sure) claims.sure = kind->problem_at(0)->name;
    text_add(&claims.choices, "\n  -p %s  %s", kind->problem_at(0)->name, seen.as);
  }
  return claims;
}

// The file may yet be a knapsack that lacks an option, so its reader has a say.
static Text knapsack_choice(const ProblemOptions *options) {
  ProblemOptions as_knapsack = *options;
  as_knapsack.name = "knapsack";
  Status refusal = {.code = STATUS_OK};
  problem_release(problem_create(&as_knapsack, &refusal));
  return text_of("\nIt is no knapsack as it stands: %s", refusal.message);
}

static const char *recognise_text(const char *text, const ProblemOptions *options, Status *status) {
  const Claims claims = gather_claims(text, options);
  // Scripts count on --file alone for a knapsack, so whatever reads as one is one.
  if (claims.count == 0 || ask(&knapsack_kind, text, options).sure) return "knapsack";
  if (claims.count == 1 && claims.sure != NULL) return claims.sure;
  (void)STATUS_MISUSE(status, "the file's layout does not say which problem it is; add%s%s",
                      claims.choices.text, knapsack_choice(options).text);
  return NULL;
}

const char *problem_recognise(const ProblemOptions *options, Status *status) {
  const char *path = problem_setting_text(options, "file");
  struct stat facts;
  // A pipe can be read only once.
  if (stat(path, &facts) != 0 || !S_ISREG(facts.st_mode)) return "knapsack";
  char *text = file_read_text(path, status);
  if (text == NULL) return NULL;
  const char *name = recognise_text(text, options, status);
  free(text);
  return name;
}
