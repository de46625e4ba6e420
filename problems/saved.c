#include "problems/saved.h"

#include "problems/interface/kind.h"

enum { MOST_NAME_BYTES = 60, MOST_OPTION_BYTES = 1 << 17 };

static const char *key_of(const ProblemOption *option) {
  return option->key != NULL ? option->key : option->flag.name;
}

static void save_setting(const ProblemOption *option, const ProblemOptions *options, Json *json) {
  const ProblemSetting *setting = problem_setting(options, option->flag.name);
  if (setting == NULL) return;
  if (option->flag.value == NULL)
    json_bool(json, key_of(option), true);
  else if (option->whole)
    json_digits(json, key_of(option), setting->number);
  else
    json_text(json, key_of(option), setting->text);
}

void problem_save(const Problem *problem, Json *json) {
  json_open(json, "problem", '{');
  json_text(json, "name", problem->info->name);
  json_whole(json, "dimensions", problem->dimensions);
  for (size_t i = 0; problem_option_at(i) != NULL; i++)
    save_setting(problem_option_at(i), &problem->options, json);
  if (problem->kind->save != NULL) problem->kind->save(problem, json);
  json_close(json, '}');
}

static void load_setting(const ProblemOption *option, Node object, ProblemOptions *options) {
  const Node node = node_at(object, key_of(option));
  if (node_is_absent(node)) return;
  ProblemSetting setting = {.flag = option->flag.name};
  if (option->flag.value == NULL) {
    if (!node_bool(node)) return;
  } else if (option->whole) {
    setting.number = node_digits(node);
  } else {
    setting.text = node_text(node, MOST_OPTION_BYTES);
  }
  problem_set(options, setting);
}

Problem *problem_load(Node node) {
  ProblemOptions options = {.name = node_text(node_at(node, "name"), MOST_NAME_BYTES)};
  const Node dimensions = node_at(node, "dimensions");
  options.dimensions = (uint32_t)node_whole(dimensions, PROBLEM_MOST_BITS);
  if (options.dimensions == 0) node_fault(dimensions, "must be at least 1");
  for (size_t i = 0; problem_option_at(i) != NULL; i++)
    load_setting(problem_option_at(i), node, &options);
  return node_failed(node) ? NULL : problem_restore(&options, node);
}
