#include "tui/lessons/lesson.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "algos/setup_options.h"
#include "base/embedded.h"
#include "base/file.h"
#include "base/nearest.h"
#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/app/line.h"
#include "tui/lessons/ask_key.h"

extern const Embedded lesson_texts[];

size_t lesson_count(void) {
  size_t count = 0;
  while (lesson_texts[count].name != NULL) count++;
  return count;
}

const char *lesson_name(size_t index) { return lesson_texts[index].name; }

typedef struct {
  Lesson *lesson;
  uint32_t line;
  bool new_paragraph;
  FeatureList features;
  Facts facts; // with no app: it only checks the names
} Reader;

// Building the problem may take long, so that waits until the page is shown.
static bool check_run(const char *text, Status *status) {
  Text copy = text_of("%s", text);
  char *words[2 * OPTIONS_MOST];
  size_t count = 0;
  Options options;
  if (!text_split(copy.text, words, COUNT_OF(words), &count))
    return STATUS_FAIL(status, "a quote is never closed");
  if (!options_parse((const Option *const[]){SETUP_OPTION_TABLES, NULL}, words, count, &options,
                     status))
    return false;
  if (options_get(&options, "file") != NULL)
    return STATUS_FAIL(status, "a lesson may not read files");
  if (options_get(&options, "command") != NULL)
    return STATUS_FAIL(status, "a lesson may not name a command");
  return options_get(&options, "seed") != NULL ||
         STATUS_FAIL(status, "@run needs a --seed, so that every class sees the same run");
}

static bool check_step(Reader *reader, StepKind kind, const char *text, Status *status) {
  if (strlen(text) >= LINE_SIZE)
    return STATUS_FAIL(status, "the line is longer than %d bytes", LINE_SIZE - 1);
  if (kind == STEP_RUN) return check_run(text, status);
  if (kind == STEP_SHOW) return view_find(text, status) != NULL;
  if (kind == STEP_LET) return facts_let(&reader->facts, text, status);
  if (kind == STEP_CHECK) return facts_check(&reader->facts, text, status);
  const Action *action = action_find(reader->features, text, status);
  if (action == NULL) return false;
  if (action->barred_from_lessons)
    return STATUS_FAIL(status, "a lesson may not use '%s'", action->name);
  return true;
}

static bool add_step(Reader *reader, StepKind kind, const char *text, Status *status) {
  Lesson *lesson = reader->lesson;
  if (lesson->page_count == 0)
    return STATUS_FAIL(status, "this belongs on a page; put @page TITLE before it");
  if (lesson->step_count == 0 && kind != STEP_RUN)
    return STATUS_FAIL(status, "the first page must begin with @run");
  if (lesson->step_count == LESSON_MOST_STEPS)
    return STATUS_FAIL(status, "a lesson has at most %d steps", LESSON_MOST_STEPS);
  lesson->steps[lesson->step_count++] =
      (LessonStep){.kind = kind, .line = reader->line, .text = text};
  lesson->pages[lesson->page_count - 1].step_count++;
  return check_step(reader, kind, text, status);
}

static bool add_page(Reader *reader, LessonPageKind kind, const char *title, Status *status) {
  Lesson *lesson = reader->lesson;
  const LessonPage *previous =
      lesson->page_count > 0 ? &lesson->pages[lesson->page_count - 1] : NULL;
  if (lesson->page_count == LESSON_MOST_PAGES)
    return STATUS_FAIL(status, "a lesson has at most %d pages", LESSON_MOST_PAGES);
  if (previous != NULL && lesson->step_count == 0)
    return STATUS_FAIL(status, "the first page has no @run");
  if ((kind == LESSON_ANSWER) != (previous != NULL && previous->kind == LESSON_ASK))
    return STATUS_FAIL(status, "each @ask is followed by one @answer");
  if (*title == '\0' && kind == LESSON_ANSWER) title = previous->title;
  if (*title == '\0' && kind == LESSON_TRY) title = "Things to try";
  lesson->pages[lesson->page_count++] = (LessonPage){
      .kind = kind, .title = title, .line = reader->line, .first_step = lesson->step_count};
  return true;
}

static const struct {
  const char *name;
  bool (*read)(LessonQuestion *question, const char *text, uint32_t line, Status *status);
} question_directives[] = {{"choice", ask_add_choice},
                           {"number", ask_set_number},
                           {"select", ask_set_select},
                           {"wrong", ask_add_slip}};

static bool add_to_question(Reader *reader, size_t directive, const char *text, Status *status) {
  Lesson *lesson = reader->lesson;
  if (lesson->page_count == 0 || lesson->pages[lesson->page_count - 1].kind != LESSON_ASK)
    return STATUS_FAIL(status, "@%s belongs on an @ask page", question_directives[directive].name);
  return question_directives[directive].read(&lesson->pages[lesson->page_count - 1].question, text,
                                             reader->line, status);
}

// It waits for the end of the file, as a question may use a name that its @answer gives.
static bool check_questions(Reader *reader, Status *status) {
  const AskedQbits any = {.count = ANSWER_SET_MOST};
  AskKey key;
  for (size_t i = 0; i < reader->lesson->page_count; i++)
    if (!ask_key(&reader->lesson->pages[i].question, &reader->facts, &any, &key, &reader->line,
                 status))
      return false;
  return true;
}

static bool read_directive(Reader *reader, const char *line, Status *status) {
  // In the order of StepKind, and then of LessonPageKind.
  static const char *const names[] = {"run", "do",     "show", "let",   "check",  "page",
                                      "ask", "answer", "try",  "title", "summary"};
  enum { FIRST_PAGE = STEP_CHECK + 1, TITLE = FIRST_PAGE + LESSON_TRY + 1 };
  const Text directive = argument_word(&line);
  Nearest nearest = {.typed = directive.text};
  for (size_t i = 0; i < COUNT_OF(names); i++) {
    nearest_offer(&nearest, names[i]);
    if (strcmp(names[i], nearest.typed) != 0) continue;
    if (i < FIRST_PAGE) return add_step(reader, (StepKind)i, line, status);
    if (i < TITLE) return add_page(reader, (LessonPageKind)(i - FIRST_PAGE), line, status);
    if (i == TITLE)
      reader->lesson->title = line;
    else
      reader->lesson->summary = line;
    return true;
  }
  for (size_t i = 0; i < COUNT_OF(question_directives); i++) {
    nearest_offer(&nearest, question_directives[i].name);
    if (strcmp(question_directives[i].name, nearest.typed) == 0)
      return add_to_question(reader, i, line, status);
  }
  nearest_report(&nearest, "directive", status);
  return false;
}

// Lines join into a paragraph; a blank line or "- " starts a new one.
static bool read_text(Reader *reader, const char *line, Status *status) {
  Lesson *lesson = reader->lesson;
  char filled[LESSON_TEXT_SIZE];
  if (lesson->page_count == 0)
    return STATUS_FAIL(status, "text belongs on a page; put @page TITLE before it");
  char *text = lesson->pages[lesson->page_count - 1].text;
  if (strlen(text) + strlen(line) + 8 > LESSON_TEXT_SIZE * 3 / 4)
    return STATUS_FAIL(status, "this page is too long; split it with @page");
  const bool bullet = strncmp(line, "- ", 2) == 0;
  if (*text != '\0')
    text_append(text, LESSON_TEXT_SIZE, bullet || reader->new_paragraph ? "\n" : " ");
  if (bullet)
    text_append(text, LESSON_TEXT_SIZE, "•%s", line + 1);
  else
    text_append(text, LESSON_TEXT_SIZE, "%s", line);
  return facts_fill(&reader->facts, line, filled, sizeof filled, status);
}

// A line pasted from a web page may have no-break spaces between its words.
static void make_blanks_plain(char *line) {
  static const char no_break[] = "\xC2\xA0";
  for (char *at = strstr(line, no_break); at != NULL; at = strstr(at, no_break)) {
    *at = ' ';
    memmove(at + 1, at + 2, strlen(at + 2) + 1);
  }
}

static bool read_lines(Reader *reader, Status *status) {
  Lesson *lesson = reader->lesson;
  for (char *rest = lesson->source; rest != NULL;) {
    char *line = strsep(&rest, "\n");
    text_clean(line, strlen(line) + 1, line);
    line = text_trim(line);
    if (*line == '@') make_blanks_plain(line);
    reader->line++;
    const bool is_text = *line != '\0' && *line != '#' && *line != '@';
    if (*line == '@' && !read_directive(reader, line + 1, status)) return false;
    if (is_text && !read_text(reader, line, status)) return false;
    reader->new_paragraph = *line == '\0';
  }
  if (lesson->step_count == 0)
    return STATUS_FAIL(status, "a lesson needs at least one @page with a @run");
  if (lesson->pages[lesson->page_count - 1].kind == LESSON_ASK)
    return STATUS_FAIL(status, "the last @ask has no @answer");
  return check_questions(reader, status);
}

Lesson *lesson_parse(FeatureList features, const char *name, const char *text, Status *status) {
  Lesson *lesson = calloc(1, sizeof *lesson);
  if (lesson != NULL) lesson->source = strdup(text);
  if (lesson == NULL || lesson->source == NULL) {
    lesson_free(lesson);
    (void)STATUS_NO_MEMORY(status);
    return NULL;
  }
  text_clean(lesson->name, sizeof lesson->name, name);
  lesson->title = lesson->name;
  lesson->summary = "";
  Reader reader = {.lesson = lesson, .features = features};
  if (read_lines(&reader, status)) return lesson;
  status_prefix(status, "%s, line %u", name, reader.line);
  status->code = STATUS_FAILED;
  lesson_free(lesson);
  return NULL;
}

Lesson *lesson_load(FeatureList features, const char *name, Status *status) {
  Nearest nearest = {.typed = name};
  for (size_t i = 0; i < lesson_count(); i++) {
    if (strcmp(lesson_name(i), name) == 0 || strcmp(number_exact((double)i + 1).text, name) == 0)
      return lesson_parse(features, lesson_name(i), lesson_texts[i].text, status);
    nearest_offer(&nearest, lesson_name(i));
  }
  if (strpbrk(name, "./") == NULL && access(name, F_OK) != 0) {
    nearest_report(&nearest, "lesson", status);
    if (name[strspn(name, "0123456789")] == '\0')
      status_set(status, STATUS_USAGE, "the lessons are numbered from 1 to %zu", lesson_count());
    return NULL;
  }
  char *text = file_read_text(name, status);
  Lesson *lesson = text != NULL ? lesson_parse(features, name, text, status) : NULL;
  free(text);
  return lesson;
}

void lesson_free(Lesson *lesson) {
  if (lesson != NULL) free(lesson->source);
  free(lesson);
}
