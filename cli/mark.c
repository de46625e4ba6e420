// qscope mark: makes each student's questions again, and marks what was typed.
#include "cli/mark.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cli/command.h"

static const Option mark_options[] = {
    {.name = "csv", .help = "Print CSV: a row for each student and topic, and their totals"},
    {0},
};

// Both arrays have a place for every file.
typedef struct {
  Handin *files; // those that could be read
  size_t file_count;
  Student *students;
  size_t student_count;
} Class;

static Student *student_of(Class *class, const Handin *file) {
  const uint64_t seed = question_seed(file->student);
  for (size_t i = 0; i < class->student_count; i++)
    if (class->students[i].seed == seed) return &class->students[i];
  Student *student = &class->students[class->student_count++];
  student->seed = seed;
  text_copy(student->handin.student, sizeof student->handin.student, file->student);
  return student;
}

static void warn(const char *message) {
  Text clean;
  text_clean(clean.text, sizeof clean.text, message);
  fprintf(stderr, "qscope: %s\n", clean.text);
}

static bool take_answers(Handin *all, const Handin *file, const char *path, Status *status) {
  const size_t before = all->answer_count;
  for (size_t i = 0; i < file->answer_count; i++) {
    const HandinAnswer *answer = &file->answers[i];
    if (!handin_add(all, answer->topic, answer->number, answer->wording, answer->typed, status))
      return false;
  }
  const size_t repeats = before + file->answer_count - all->answer_count;
  if (repeats > 0)
    warn(text_of("%s: an earlier file of %s has %zu of these questions; its answers count", path,
                 all->student, repeats)
             .text);
  return true;
}

// The questions that were set but never reached are unanswered.
static bool add_unreached(Student *student, const Handin *file, Status *status) {
  size_t present = file->answer_count;
  for (uint32_t number = 1; number <= file->count && present < file->count; number++) {
    const char *topic = file->topic;
    if (topic[0] == '\0') topic = question_mixed_topic(student->seed, number)->name;
    if (handin_find(file, topic, number) != NULL) continue;
    present++;
    if (!handin_add(&student->handin, topic, number, 0, "", status)) return false;
  }
  return true;
}

static MarkedAnswer mark_answer(uint64_t seed, const HandinAnswer *answer) {
  Status ignored = {.code = STATUS_OK};
  MarkedAnswer mark = {.topic = topic_find(answer->topic, &ignored), .outcome = OUTCOME_CHANGED};
  if (answer->typed[strspn(answer->typed, " ")] == '\0') {
    mark.outcome = OUTCOME_UNANSWERED;
    return mark;
  }
  Question question;
  if (mark.topic == NULL || !question_make(mark.topic, seed, answer->number, &question, &ignored) ||
      handin_wording(question.text.text) != answer->wording)
    return mark;
  const Verdict verdict = question_mark(&question, answer->typed);
  mark.outcome = verdict.kind == VERDICT_RIGHT ? OUTCOME_RIGHT : OUTCOME_WRONG;
  mark.slip = verdict.slip;
  return mark;
}

static bool mark_student(Student *student, Status *status) {
  const Handin *handin = &student->handin;
  student->marks = calloc(handin->answer_count + 1, sizeof *student->marks);
  if (student->marks == NULL) return STATUS_NO_MEMORY(status);
  size_t changed = 0;
  for (size_t i = 0; i < handin->answer_count; i++) {
    student->marks[i] = mark_answer(student->seed, &handin->answers[i]);
    changed += student->marks[i].outcome == OUTCOME_CHANGED;
  }
  if (changed > 0)
    warn(text_of("%s: %zu not marked, as this qscope asks other questions: the file is from "
                 "another release, or was edited",
                 handin->student, changed)
             .text);
  return true;
}

static int by_name(const void *a, const void *b) {
  const char *first = ((const Student *)a)->handin.student;
  const char *second = ((const Student *)b)->handin.student;
  return strcasecmp(first, second);
}

// A file that cannot be taken is named, and the others go on.
static void read_files(const Options *options, Class *class) {
  for (size_t i = 0; i < options->operand_count; i++) {
    const char *path = options->operands[i];
    Handin *file = &class->files[class->file_count];
    Status fault = {.code = STATUS_OK};
    if (!handin_read(path, file, &fault)) {
      warn(fault.message);
    } else if (take_answers(&student_of(class, file)->handin, file, path, &fault)) {
      class->file_count++;
    } else {
      warn(text_of("%s: %s", path, fault.message).text);
      handin_release(file);
    }
  }
}

static bool mark_class(const Options *options, Class *class, Status *status) {
  read_files(options, class);
  size_t failed = options->operand_count - class->file_count;
  // Only after all the answers, since a later file may have what an earlier one did not reach.
  for (size_t i = 0; i < class->file_count; i++) {
    Student *student = student_of(class, &class->files[i]);
    Status fault = {.code = STATUS_OK};
    if (add_unreached(student, &class->files[i], &fault)) continue;
    warn(text_of("%s: %s", student->handin.student, fault.message).text);
    failed++;
  }
  qsort(class->students, class->student_count, sizeof *class->students, by_name);
  for (size_t i = 0; i < class->student_count; i++)
    if (!mark_student(&class->students[i], status)) return false;
  if (options_get(options, "csv") != NULL)
    mark_print_csv(class->students, class->student_count);
  else if (class->student_count > 0)
    mark_print_table(class->students, class->student_count);
  if (failed == 0) return true;
  return STATUS_FAIL(status, "%zu of %zu files could not be marked", failed,
                     options->operand_count);
}

static bool run(const Options *options, Status *status) {
  if (options->operand_count == 0)
    return STATUS_MISUSE(status, "usage: qscope %s", mark_command.usage);
  Class class = {
      .files = calloc(options->operand_count, sizeof *class.files),
      .students = calloc(options->operand_count, sizeof *class.students),
  };
  const bool done = class.files != NULL && class.students != NULL
                        ? mark_class(options, &class, status)
                        : STATUS_NO_MEMORY(status);
  for (size_t i = 0; i < class.file_count; i++) handin_release(&class.files[i]);
  for (size_t i = 0; i < class.student_count; i++) {
    handin_release(&class.students[i].handin);
    free(class.students[i].marks);
  }
  free(class.files);
  free(class.students);
  return done;
}

const Command mark_command = {
    .name = "mark",
    .usage = "mark FILE... [--csv]",
    .summary = "Mark practice files. For homework: anyone with qscope can see the answers",
    .tables = {mark_options},
    .most_operands = SIZE_MAX,
    .run = run,
};
