#include "problems/interface/options.h"

#include <string.h>

// The place of the flag, or else of the list's end.
static size_t place_of(const ProblemOptions *options, const char *flag) {
  size_t i = 0;
  while (options->settings[i].flag != NULL && strcmp(options->settings[i].flag, flag) != 0) i++;
  return i;
}

const ProblemSetting *problem_setting(const ProblemOptions *options, const char *flag) {
  const ProblemSetting *setting = &options->settings[place_of(options, flag)];
  return setting->flag != NULL ? setting : NULL;
}

const char *problem_setting_text(const ProblemOptions *options, const char *flag) {
  const ProblemSetting *setting = problem_setting(options, flag);
  return setting != NULL ? setting->text : NULL;
}

void problem_set(ProblemOptions *options, ProblemSetting setting) {
  const size_t place = place_of(options, setting.flag);
  // There is room for every declared option, and the last place always ends the list.
  if (place < PROBLEM_MOST_OPTIONS) options->settings[place] = setting;
}

void problem_unset(ProblemOptions *options, const char *flag) {
  for (size_t i = place_of(options, flag); i < PROBLEM_MOST_OPTIONS; i++)
    options->settings[i] = options->settings[i + 1];
}

void problem_inherit(ProblemOptions *options, const ProblemOptions *from) {
  for (const ProblemSetting *setting = from->settings; setting->flag != NULL; setting++)
    if (problem_setting(options, setting->flag) == NULL) problem_set(options, *setting);
}
