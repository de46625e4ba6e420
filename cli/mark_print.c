// Marks added up by student and by topic, as a table or as CSV.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/mark.h"
#include "tui/draw/glyphs.h"

enum { MOST_SLIPS = 256, SLIPS_SHOWN = 8 };

typedef struct {
  const Topic *topic;
  const char *name;
  uint32_t times;
} SlipCount;

typedef struct {
  uint32_t asked;
  uint32_t outcomes[OUTCOME_COUNT];
  SlipCount slips[MOST_SLIPS]; // the commonest first
  size_t slip_count;
} Totals;

static void count_slip(Totals *totals, const MarkedAnswer *mark) {
  for (size_t i = 0; i < totals->slip_count; i++) {
    SlipCount *slip = &totals->slips[i];
    if (slip->topic != mark->topic || strcmp(slip->name, mark->slip) != 0) continue;
    slip->times++;
    return;
  }
  if (totals->slip_count < MOST_SLIPS)
    totals->slips[totals->slip_count++] =
        (SlipCount){.topic = mark->topic, .name = mark->slip, .times = 1};
}

static int commonest_first(const void *a, const void *b) {
  const SlipCount *first = a;
  const SlipCount *second = b;
  if (first->times != second->times) return first->times > second->times ? -1 : 1;
  if (first->topic != second->topic) return strcmp(first->topic->name, second->topic->name);
  return strcmp(first->name, second->name);
}

// Over these students, on one topic or, for NULL, on all.
static Totals add_up(const Student *students, size_t count, const Topic *topic) {
  Totals totals = {0};
  for (size_t s = 0; s < count; s++) {
    for (size_t i = 0; i < students[s].handin.answer_count; i++) {
      const MarkedAnswer *mark = &students[s].marks[i];
      if (topic != NULL && mark->topic != topic) continue;
      totals.asked++;
      totals.outcomes[mark->outcome]++;
      if (mark->slip != NULL) count_slip(&totals, mark);
    }
  }
  qsort(totals.slips, totals.slip_count, sizeof *totals.slips, commonest_first);
  return totals;
}

// A share of all that were asked; none while a question could not be marked, as it would be unfair.
static Text percent_right(const Totals *totals, const char *sign) {
  if (totals->asked == 0 || totals->outcomes[OUTCOME_CHANGED] > 0) return (Text){0};
  return text_of("%.0f%s", round(100.0 * totals->outcomes[OUTCOME_RIGHT] / totals->asked), sign);
}

static int32_t cells_of(const char *text) {
  int32_t cells = 0;
  for (uint32_t c = text_next(&text); c != 0; c = text_next(&text)) cells += glyph_width(c);
  return cells;
}

static void print_heading(const char *label, int32_t width) {
  printf("%-*s  Asked  Right  Wrong  Unanswered  Changed  Score\n", width, label);
}

static void print_row(const char *label, int32_t width, const Totals *totals) {
  const uint32_t *outcomes = totals->outcomes;
  const Text score = percent_right(totals, "%");
  printf("%s%*s  %5u  %5u  %5u  %10u  %7u  %5s\n", label, width - cells_of(label), "",
         totals->asked, outcomes[OUTCOME_RIGHT], outcomes[OUTCOME_WRONG],
         outcomes[OUTCOME_UNANSWERED], outcomes[OUTCOME_CHANGED],
         score.text[0] != '\0' ? score.text : "-");
}

void mark_print_table(const Student *students, size_t count) {
  int32_t width = cells_of("Student");
  for (size_t i = 0; i < count; i++) width = max_i32(width, cells_of(students[i].handin.student));
  for (size_t i = 0; i < topic_count(); i++) width = max_i32(width, cells_of(topic_at(i)->name));
  print_heading("Student", width);
  for (size_t i = 0; i < count; i++) {
    const Totals totals = add_up(&students[i], 1, NULL);
    print_row(students[i].handin.student, width, &totals);
  }
  putchar('\n');
  print_heading("Topic", width);
  for (size_t i = 0; i < topic_count(); i++) {
    const Totals totals = add_up(students, count, topic_at(i));
    if (totals.asked > 0) print_row(topic_at(i)->name, width, &totals);
  }
  const Totals all = add_up(students, count, NULL);
  print_row("all", width, &all);
  if (all.slip_count > 0) puts("\nCommonest slips");
  for (size_t i = 0; i < all.slip_count && i < SLIPS_SHOWN; i++)
    printf("%4u  %s: %s\n", all.slips[i].times, all.slips[i].topic->name, all.slips[i].name);
}

// A spreadsheet runs a cell that begins like a formula, even in quotes; an apostrophe prevents it.
static void print_cell(const char *text) {
  const bool quoted = strpbrk(text, ",;\"") != NULL;
  if (quoted) putchar('"');
  if (strspn(text, "=+-@") > 0) putchar('\'');
  for (; *text != '\0'; text++) {
    if (*text == '"') putchar('"');
    putchar(*text);
  }
  if (quoted) putchar('"');
}

static void print_csv_row(const char *student, const char *topic, const Totals *totals) {
  print_cell(student);
  printf(",%s,%u", topic, totals->asked);
  for (size_t i = 0; i < OUTCOME_COUNT; i++) printf(",%u", totals->outcomes[i]);
  printf(",%s,", percent_right(totals, "").text);
  if (totals->slip_count > 0) print_cell(totals->slips[0].name);
  printf(",%u\n", totals->slips[0].times);
}

static void print_csv_rows(const char *name, const Student *students, size_t count) {
  const Totals all = add_up(students, count, NULL);
  print_csv_row(name, "all", &all);
  for (size_t i = 0; i < topic_count(); i++) {
    const Totals totals = add_up(students, count, topic_at(i));
    if (totals.asked > 0) print_csv_row(name, topic_at(i)->name, &totals);
  }
}

void mark_print_csv(const Student *students, size_t count) {
  puts("student,topic,asked,right,wrong,unanswered,changed,percent,commonest_slip,slip_count");
  for (size_t i = 0; i < count; i++) print_csv_rows(students[i].handin.student, &students[i], 1);
  if (count > 0) print_csv_rows("", students, count);
}
