#include "tui/features/picker/form.h"

#include <string.h>

#include "algos/registry.h"

const FormRow form_rows[PICK_COUNT] = {
    [PICK_ALGORITHM] = {"Method", NULL, NULL},
    [PICK_PROBLEM] = {"Problem", NULL, NULL},
    [PICK_FORMULA] = {"Formula", "--formula",
                      "Such as (x-1)^2 + sin(3*y), or sum(xi^2 - 10*cos(2*pi*xi)). Variables are "
                      "x, y, z or x1, x2, …"},
    [PICK_BOUNDS] = {"Bounds", "--bounds",
                     "LO:HI for every variable, such as -5:5, or one pair for each: -5:5,0:1"},
    [PICK_MAXIMIZE] = {"Maximise", NULL, "Look for the highest value, not the lowest."},
    [PICK_FILE] = {"File", "--file",
                   "A knapsack file, or a table with weight and profit columns. Left empty, the "
                   "items are generated."},
    [PICK_CAPACITY] =
        {"Capacity", "--capacity",
         "A number, or half for half of the total weight. Left empty, the file's own."},
    [PICK_DIMENSIONS] = {"Dimensions", "-d",
                         "Variables, bits or items. Left empty: a size that fits the screen, or "
                         "what the problem fixes."},
    [PICK_SHIFT] = {"Shift", NULL,
                    "Moves the optimum to a different place in each coordinate, which makes for a "
                    "fairer test."},
    [PICK_SEED] = {"Seed", "--seed", "The same seed gives the same run. Left empty, one is drawn."},
    [PICK_MORE] = {"More options", "",
                   "Any of the command line's, such as --set bits=10 --generations 200"},
};

const ProblemInfo *form_problem(const Picker *picker) {
  return problem_at(picker->choices[PICK_PROBLEM]);
}

bool form_shows(const Picker *picker, Pick row) {
  const ProblemInfo *problem = form_problem(picker);
  const bool typed = strcmp(problem->name, "formula") == 0;
  if (row >= PICK_FORMULA && row <= PICK_MAXIMIZE) return typed;
  if (row == PICK_FILE || row == PICK_CAPACITY) return strcmp(problem->name, "knapsack") == 0;
  return row != PICK_SHIFT || (problem->domain == DOMAIN_REAL && !typed);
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

static void add_option(const Picker *picker, Pick row, Text *out) {
  const char *typed = picker->lines[row].text;
  if (form_rows[row].flag == NULL) {
    if (picker->choices[row] != 0) text_add(out, row == PICK_SHIFT ? " --shift 1" : " --maximize");
  } else if (*typed != '\0' && row == PICK_MORE) {
    text_add(out, " %s", typed);
  } else if (*typed != '\0') {
    text_add(out, " %s ", form_rows[row].flag);
    text_add_quoted(out, typed);
  }
}

Text form_options(const Picker *picker) {
  const ProblemInfo *problem = form_problem(picker);
  Text out =
      text_of("-a %s -p %s", form_choice_name(PICK_ALGORITHM, picker->choices[PICK_ALGORITHM]),
              problem->name);
  const bool has_file = form_shows(picker, PICK_FILE) && picker->lines[PICK_FILE].text[0] != '\0';
  const bool sized = has_file || picker->lines[PICK_DIMENSIONS].text[0] != '\0';
  if (!sized && problem->default_dimensions > 2)
    text_add(&out, " -d %d", problem->domain == DOMAIN_REAL ? 8 : 40);
  for (Pick row = PICK_FORMULA; row < PICK_COUNT; row++)
    if (form_shows(picker, row)) add_option(picker, row, &out);
  return out;
}
