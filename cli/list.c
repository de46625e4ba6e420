// qscope list: the methods, problems, lessons, practice topics and papers' tables and figures.
#include <stdlib.h>
#include <string.h>

#include "algos/registry.h"
#include "base/json/writer.h"
#include "base/nearest.h"
#include "cli/command.h"
#include "problems/registry.h"
#include "studies/papers/figure.h"
#include "studies/papers/table.h"
#include "tui/app/actions.h"
#include "tui/features/list.h"
#include "tui/lessons/lesson.h"
#include "tui/practice/topics.h"

// `json` has no stream when the list is for people.
static void print_item(Json *json, const char *name, const char *title, const char *summary) {
  if (json->out == NULL) {
    printf("%-19s%s%s%s\n", name, title, *summary != '\0' ? ": " : "", summary);
    return;
  }
  json_open_flat(json, NULL, '{');
  json_text(json, "name", name);
  json_text(json, "title", title);
  json_text(json, "summary", summary);
  json_close(json, '}');
}

static bool list_lessons(Json *json, Status *status) {
  for (size_t i = 0; i < lesson_count(); i++) {
    Lesson *lesson = lesson_load(all_features, lesson_name(i), status);
    if (lesson == NULL) return false;
    print_item(json, lesson->name, lesson->title, json->out != NULL ? lesson->summary : "");
    lesson_free(lesson);
  }
  return true;
}

static bool list_tables(Json *json, Status *status) {
  PaperTable table;
  for (size_t i = 0; i < paper_table_count(); i++) {
    if (!paper_table_load(i, &table, status)) return false;
    print_item(json, table.name, table.title, "");
  }
  return true;
}

static bool list_figures(Json *json, Status *status) {
  for (size_t i = 0; i < paper_figure_count(); i++) {
    PaperFigure *figure = paper_figure_load(i, status);
    if (figure == NULL) return false;
    print_item(json, figure->name, figure->title, "");
    free(figure);
  }
  return true;
}

static bool run(const Options *options, Status *status) {
  static const char *const kinds[] = {"algorithms", "problems", "lessons",
                                      "tables",     "figures",  "topics"};
  enum { ALGORITHMS, PROBLEMS, LESSONS, TABLES, FIGURES, TOPICS };
  if (options->operand_count == 0)
    return STATUS_MISUSE(status, "usage: qscope %s", list_command.usage);
  Nearest nearest = {.typed = options->operands[0]};
  uint32_t kind = 0;
  for (; kind < COUNT_OF(kinds) && strcmp(kinds[kind], nearest.typed) != 0; kind++)
    nearest_offer(&nearest, kinds[kind]);
  if (kind == COUNT_OF(kinds)) {
    nearest_report(&nearest, "list", status);
    return false;
  }
  Json json = {.out = options_get(options, "json") != NULL ? stdout : NULL};
  if (json.out != NULL) json_open(&json, NULL, '[');
  for (size_t i = 0; kind == ALGORITHMS && i < algorithm_count(); i++)
    print_item(&json, algorithm_at(i)->name, algorithm_at(i)->title, algorithm_at(i)->summary);
  for (size_t i = 0; kind == PROBLEMS && i < problem_count(); i++)
    print_item(&json, problem_at(i)->name, problem_at(i)->title, problem_at(i)->summary);
  for (size_t i = 0; kind == TOPICS && i < topic_count(); i++)
    print_item(&json, topic_at(i)->name, topic_at(i)->title, "");
  bool listed = true;
  if (kind == LESSONS) listed = list_lessons(&json, status);
  if (kind == TABLES) listed = list_tables(&json, status);
  if (kind == FIGURES) listed = list_figures(&json, status);
  if (json.out != NULL) json_close(&json, ']');
  return listed;
}

const Command list_command = {
    .name = "list",
    .usage = "list algorithms|problems|lessons|topics|tables|figures [--json]",
    .summary = "List what is built in",
    .tables = {json_options},
    .most_operands = 1,
    .run = run,
};
