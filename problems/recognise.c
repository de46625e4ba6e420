#include "problems/recognise.h"

#include <stdlib.h>
#include <sys/stat.h>

#include "base/file.h"
#include "problems/interface/kind.h"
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
    if (kind->reads_unclaimed_files) continue;
    const Recognition seen = ask(kind, text, options);
    if (seen.as == NULL) continue;
    claims.count++;
    if (seen.sure) claims.sure = kind->problem_at(0)->name;
    text_add(&claims.choices, "\n  -p %s  %s", kind->problem_at(0)->name, seen.as);
  }
  return claims;
}

static const ProblemInfo *fallback(void) {
  size_t k = 0;
  while (!problem_kind_at(k)->reads_unclaimed_files) k++;
  return problem_kind_at(k)->problem_at(0);
}

// The file may yet be the fallback's and lack an option, so its reader has a say.
static Text fallback_choice(const ProblemOptions *options) {
  ProblemOptions as_fallback = *options;
  as_fallback.name = fallback()->name;
  Status refusal = {.code = STATUS_OK};
  problem_release(problem_create(&as_fallback, &refusal));
  return text_of("\nIt is no %s as it stands: %s", as_fallback.name, refusal.message);
}

static const char *recognise_text(const char *text, const ProblemOptions *options, Status *status) {
  const Claims claims = gather_claims(text, options);
  if (claims.count == 0) return fallback()->name;
  // What the fallback is sure of is its own, whoever else claims it.
  const Recognition seen = ask(fallback()->kind, text, options);
  if (seen.sure) return fallback()->name;
  if (seen.as == NULL && claims.count == 1 && claims.sure != NULL) return claims.sure;
  const Text last = seen.as != NULL ? text_of("\n  -p %s  %s", fallback()->name, seen.as)
                                    : fallback_choice(options);
  (void)STATUS_MISUSE(status, "the file's layout does not say which problem it is; add%s%s",
                      claims.choices.text, last.text);
  return NULL;
}

const char *problem_recognise(const ProblemOptions *options, Status *status) {
  const char *path = problem_setting_text(options, "file");
  struct stat facts;
  // A pipe can be read only once.
  if (stat(path, &facts) != 0 || !S_ISREG(facts.st_mode)) return fallback()->name;
  char *text = file_read_text(path, status);
  if (text == NULL) return NULL;
  const char *name = recognise_text(text, options, status);
  free(text);
  return name;
}
