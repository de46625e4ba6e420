// Faults of wording, each as a kind: run-on numbers, bare counts, unexplained symbols and flags.
#include <regex.h>
#include <stdio.h>

#include "algos/registry.h"
#include "problems/registry.h"
#include "tests/support/runs.h"
#include "tests/support/screens.h"
#include "tui/features/lesson_player/lesson_player.h"
#include "tui/features/picker/form.h"
#include "tui/words/words.h"

// "237. 121 Q-bits" reads as one decimal; "flipped 1." does not say one of what.
static const char fault_pattern[] =
    "[0-9]\\. +-?[0-9]|(flipped|hit|kept|turned|moved|changed) [0-9,]+[.;:]|[ ]1 "
    "(Q-bits|qubits|attempts|individuals|groups|angles|solutions|bits)";

START_TEST(no_story_runs_numbers_together_or_leaves_a_count_bare) {
  char options[256];
  if (!sample_options((size_t)_i, options)) return;
  regex_t faults;
  ck_assert_int_eq(regcomp(&faults, fault_pattern, REG_EXTENDED | REG_NOSUB), 0);
  Timeline *timeline = timeline_from("%s", options);
  while (timeline->moment.at.generation < 15) {
    timeline_seek(timeline, timeline_neighbour(timeline, STRIDE_PHASE, true));
    const Stride strides[] = {STRIDE_EVENT, STRIDE_PHASE, STRIDE_GENERATION};
    for (size_t i = 0; i < COUNT_OF(strides); i++) {
      Text story = {0};
      words_story(&story, timeline, strides[i]);
      if (regexec(&faults, story.text, 0, NULL, 0) == 0)
        ck_abort_msg("%s: %s", options, story.text);
    }
  }
  timeline_free(timeline);
  regfree(&faults);
}

START_TEST(no_lesson_does_either) {
  regex_t faults;
  ck_assert_int_eq(regcomp(&faults, fault_pattern, REG_EXTENDED | REG_NOSUB), 0);
  App *app = app_from(NULL);
  act(app, "lesson %s", lesson_name((size_t)_i));
  for (size_t page = 0; page < lesson_player_lesson(app)->page_count; page++) {
    if (page > 0) act(app, "next-page");
    ck_assert_msg(regexec(&faults, lesson_player_text(app), 0, NULL, 0) != 0, "%s",
                  lesson_player_text(app));
  }
  app_free(app);
  regfree(&faults);
}

START_TEST(local_search_accounts_for_every_bit) {
  App *app = app_from("-a eqts -p rastrigin -d 6 --shift 1 --set bits=8 --seed 1");
  act(app, "goto 1 search");
  const Moment *moment = &app->timeline->moment;
  const uint32_t tried = moment->tallies[moment->at.phase].counts[EVENT_SEARCH];
  ck_assert_uint_lt(tried, 47);
  Text story = {0};
  words_story(&story, app->timeline, STRIDE_PHASE);
  char rest[64];
  snprintf(rest, sizeof rest, "Another %u flips would leave the box.", 48 - tried);
  ASSERT_CONTAINS(story.text, rest);
  app_free(app);
}

static const char *const separators[] = {"←", "·", "±", "×", "≠", "≤", "²"};

// Reduces text to its names, each between spaces.
static void split_names(char *out, size_t size, const char *text) {
  snprintf(out, size, " %s ", text);
  for (size_t i = 0; i < COUNT_OF(separators); i++)
    for (char *at = strstr(out, separators[i]); at != NULL; at = strstr(at, separators[i]))
      memset(at, ' ', strlen(separators[i]));
  for (char *at = strpbrk(out, "()[]|,;:+-/=<"); at != NULL; at = strpbrk(at, "()[]|,;:+-/=<"))
    *at = ' ';
}

static bool is_explained(const Algorithm *algorithm, const char *symbol) {
  for (size_t i = 0; i < algorithm->param_count; i++) {
    const ParamSpec *spec = &algorithm->params[i];
    if (strcmp(spec->name, symbol) == 0) return true;
    if (spec->symbol != NULL && strcmp(spec->symbol, symbol) == 0) return true;
  }
  char wanted[64];
  split_names(wanted, sizeof wanted, symbol);
  for (const GlossaryEntry *entry = glossary; entry->term != NULL; entry++) {
    char names[64];
    split_names(names, sizeof names, entry->term);
    if (strstr(names, wanted) != NULL) return true;
  }
  return false;
}

// A name is a symbol unless it is a number or a word of small letters.
START_TEST(every_symbol_of_the_pseudocode_is_explained) {
  const Algorithm *algorithm = algorithm_at((size_t)_i);
  for (size_t phase = 0; phase < algorithm->phase_count; phase++) {
    const CodeLine *code = algorithm->phases[phase].code;
    for (size_t line = 0; line < PHASE_MOST_LINES && code[line].text != NULL; line++) {
      char names[128];
      split_names(names, sizeof names, code[line].text);
      for (const char *name = strtok(names, " "); name != NULL; name = strtok(NULL, " ")) {
        name += strspn(name, "0123456789.");
        const size_t length = strlen(name);
        const bool is_word = length > 1 && strspn(name, "abcdefghijklmnopqrstuvwxyz'") == length;
        if (length > 0 && !is_word && !is_explained(algorithm, name))
          ck_abort_msg("%s: nothing explains %s in \"%s\"", algorithm->name, name, code[line].text);
      }
    }
  }
}

static const struct {
  const char *problem;
  const char *typed, *label;
} mistakes[] = {
    {"formula", "", "Formula"},    {"formula", "", "Bounds"},        {"formula", "5:1", "Bounds"},
    {"formula", "wide", "Bounds"}, {"knapsack", "much", "Capacity"}, {"sphere", "0", "Dimensions"},
    {"sphere", "lucky", "Seed"},
};

static Pick row_labelled(const char *label) {
  Pick row = 0;
  while (form_row(row).label == NULL || strcmp(form_row(row).label, label) != 0) row++;
  return row;
}

START_TEST(the_pickers_errors_name_its_rows) {
  App *app = app_from(NULL);
  type(app, "N");
  extern const Feature picker_feature;
  Picker *picker = app_state(app, &picker_feature);
  picker->choices[PICK_PROBLEM] = 0;
  while (strcmp(problem_at(picker->choices[PICK_PROBLEM])->name, mistakes[_i].problem) != 0)
    picker->choices[PICK_PROBLEM]++;
  line_set(&picker->lines[row_labelled("Formula")], "x^2");
  line_set(&picker->lines[row_labelled(mistakes[_i].label)], mistakes[_i].typed);
  type(app, "\r");
  ASSERT_CONTAINS(app->message.text, mistakes[_i].label);
  ck_assert_msg(strstr(app->message.text, "--") == NULL, "a flag in: %s", app->message.text);
  app_free(app);
}

SUITE(EACH(no_story_runs_numbers_together_or_leaves_a_count_bare, sample_count()),
      EACH(no_lesson_does_either, lesson_count()), ONCE(local_search_accounts_for_every_bit),
      EACH(every_symbol_of_the_pseudocode_is_explained, algorithm_count()),
      EACH(the_pickers_errors_name_its_rows, COUNT_OF(mistakes)))
