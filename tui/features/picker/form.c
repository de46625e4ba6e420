#include "tui/features/picker/form.h"

#include <string.h>

#include "algos/registry.h"
#include "problems/interface/kind.h"

static const FormRow common_rows[PICK_COUNT] = {
    [PICK_ALGORITHM] = {.label = "Method"},
    [PICK_PROBLEM] = {.label = "Problem"},
    [PICK_DIMENSIONS] = {.label = "Dimensions",
                         .help = "Variables, bits or items. Left empty: a size that fits the "
                                 "screen, or what the problem fixes.",
                         .typed = true},
    [PICK_SHIFT] = {.label = "Shift",
                    .help = "Moves the optimum to a different place in each coordinate, which "
                            "makes for a fairer test."},
    [PICK_SEED] = {.label = "Seed",
                   .help = "The same seed gives the same run. Left empty, one is drawn.",
                   .typed = true},
    [PICK_MORE] = {.label = "More options",
                   .help = "Any of the command line's, such as --set bits=10 --generations 200",
                   .typed = true},
};

FormRow form_row(Pick row) {
  if (row < PICK_OWN || row >= PICK_DIMENSIONS) return common_rows[row];
  Pick next = PICK_OWN;
  for (size_t k = 0; problem_kind_at(k) != NULL; k++) {
    const ProblemKind *kind = problem_kind_at(k);
    for (size_t i = 0; kind->fields != NULL && kind->fields[i].option != NULL; i++) {
      const ProblemField *field = &kind->fields[i];
      if (next == row)
        return (FormRow){.label = field->label,
                         .help = field->help,
                         .typed = field->option->flag.value != NULL,
                         .kind = kind,
                         .field = field};
      next++;
    }
  }
  return (FormRow){.label = NULL};
}

void form_start(Picker *picker) {
  while (strcmp(form_problem(picker)->name, PROBLEM_DEFAULT) != 0) picker->choices[PICK_PROBLEM]++;
  picker->choices[PICK_SHIFT] = 1;
  for (Pick row = PICK_OWN; row < PICK_DIMENSIONS; row++) {
    const ProblemField *field = form_row(row).field;
    if (field != NULL && field->initial != NULL) line_set(&picker->lines[row], field->initial);
  }
}

const ProblemInfo *form_problem(const Picker *picker) {
  return problem_at(picker->choices[PICK_PROBLEM]);
}

bool form_shows(const Picker *picker, Pick row) {
  const ProblemInfo *problem = form_problem(picker);
  if (row >= PICK_OWN && row < PICK_DIMENSIONS) return form_row(row).kind == problem->kind;
  // A shift makes a benchmark fairer; a problem that the user fills in has no need of one.
  if (row == PICK_SHIFT) return problem_takes(problem, "shift") && problem->kind->fields == NULL;
  return true;
}

uint32_t form_choice_count(Pick row) {
  if (row == PICK_ALGORITHM) return (uint32_t)algorithm_count();
  if (row == PICK_PROBLEM) return (uint32_t)problem_count();
  return 2; // off and on
}

const char *form_choice_name(Pick row, uint32_t index) {
  if (row == PICK_ALGORITHM) return algorithm_at(index)->name;
  if (row == PICK_PROBLEM) return problem_at(index)->name;
  return index != 0 ? "on" : "off";
}

// What stands before the row's text on the command line or, for a choice, all that "on" adds.
static Text flag_of(Pick row) {
  const ProblemField *field = form_row(row).field;
  if (field != NULL) return text_of("--%s", field->option->flag.name);
  if (row == PICK_DIMENSIONS) return text_of("-d");
  if (row == PICK_SHIFT) return text_of("--shift 1");
  return text_of("--seed");
}

static void add_option(const Picker *picker, Pick row, Text *out) {
  const char *typed = picker->lines[row].text;
  if (!form_row(row).typed) {
    if (picker->choices[row] != 0) text_add(out, " %s", flag_of(row).text);
  } else if (*typed != '\0' && row == PICK_MORE) {
    text_add(out, " %s", typed);
  } else if (*typed != '\0') {
    text_add(out, " %s ", flag_of(row).text);
    text_add_quoted(out, typed);
  }
}

bool form_takes_file(Pick row) { return strcmp(flag_of(row).text, "--file") == 0; }

uint32_t form_usual_size(const ProblemInfo *problem) {
  return problem->domain == DOMAIN_REAL ? 8 : 40;
}

static bool names_file(const Picker *picker) {
  for (Pick row = PICK_OWN; row < PICK_DIMENSIONS; row++)
    if (form_shows(picker, row) && form_takes_file(row)) return picker->lines[row].text[0] != '\0';
  return false;
}

Text form_options(const Picker *picker) {
  const ProblemInfo *problem = form_problem(picker);
  Text out =
      text_of("-a %s -p %s", form_choice_name(PICK_ALGORITHM, picker->choices[PICK_ALGORITHM]),
              problem->name);
  const bool sized = names_file(picker) || picker->lines[PICK_DIMENSIONS].text[0] != '\0';
  if (!sized && problem->default_dimensions > 2) text_add(&out, " -d %u", form_usual_size(problem));
  for (Pick row = PICK_OWN; row < PICK_COUNT; row++)
    if (form_shows(picker, row)) add_option(picker, row, &out);
  return out;
}
