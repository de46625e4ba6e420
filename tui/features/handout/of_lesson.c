// A lesson's handout, and the course's. script.js marks a form against the key on the next page.
#include "base/svg.h"
#include "tui/features/handout/destination.h"
#include "tui/features/handout/handout.h"
#include "tui/features/handout/html.h"
#include "tui/features/lesson_player/lesson_player.h"

static const char *unit_name(const LessonQuestion *question) {
  if (question->tolerance.unit == ANSWER_DEGREES) return "°";
  return question->tolerance.unit == ANSWER_RADIANS ? " rad" : "";
}

static void write_question(FILE *out, const LessonQuestion *question, uint32_t qbit_count) {
  fputs("<form>\n", out);
  if (question->kind == ASK_CHOICE) {
    for (uint32_t i = 0; i < question->choice_count; i++) {
      fprintf(out, "<button class=\"choice\" value=\"%u\">", i);
      svg_escape(out, ask_guess_text(question, (Guess){.choice = i}).text);
      fputs("</button>\n", out);
    }
    fputs("</form>\n", out);
    return;
  }
  html_paragraph(out, ask_offer(question, qbit_count).text);
  if (question->kind == ASK_NUMBER)
    fprintf(out,
            "<input type=\"text\" aria-label=\"Your answer\" autocomplete=\"off\" "
            "data-tolerance=\"%.17g\" data-unit=\"%s\">\n",
            question->tolerance.value, unit_name(question));
  else
    for (uint32_t i = 1; i <= qbit_count; i++)
      fprintf(out, "<label><input type=\"checkbox\" value=\"%u\">%u</label>\n", i, i);
  fputs("<button>Mark</button>\n<p class=\"complaint\" role=\"alert\"></p>\n</form>\n", out);
}

// The attribute that the script compares with a student's answer.
static void write_value(FILE *out, const LessonQuestion *question, Guess guess) {
  if (question->kind == ASK_CHOICE)
    fprintf(out, " data-value=\"%u\"", guess.choice);
  else if (question->kind == ASK_NUMBER)
    fprintf(out, " data-value=\"%.17g\"", guess.number);
  else
    fprintf(out, " data-value=\"%s\"", ask_guess_text(question, guess).text);
}

static void write_key(FILE *out, const LessonQuestion *question, const AskKey *key) {
  fputs("<p class=\"verdict\" role=\"status\">The answer is <span class=\"key\"", out);
  write_value(out, question, key->right);
  fputc('>', out);
  svg_escape(out, ask_guess_text(question, key->right).text);
  fputs("</span>.</p>\n", out);
  for (uint32_t i = 0; i < question->slip_count; i++) {
    fputs("<div class=\"slip\" hidden", out);
    write_value(out, question, key->slips[i].guess);
    fputc('>', out);
    html_paragraph(out, key->slips[i].words);
    fputs("</div>\n", out);
  }
}

static void write_page(FILE *out, App *app, const LessonPage *page) {
  static const char *const prefixes[] = {[LESSON_TELL] = "",
                                         [LESSON_ASK] = "Predict: ",
                                         [LESSON_ANSWER] = "Answer: ",
                                         [LESSON_TRY] = ""};
  html_begin_page(out, app, "page", text_of("%s%s", prefixes[page->kind], page->title).text);
  const AskKey *key = lesson_player_key(app);
  if (key != NULL) write_key(out, &(page - 1)->question, key);
  html_paragraph(out, lesson_player_text(app));
  const LessonQuestion *question = lesson_player_question(app);
  if (question != NULL) write_question(out, question, lesson_player_qbit_count(app));
  if (page->kind == LESSON_TRY)
    fputs("<p class=\"aside\">Keys and commands are for qscope itself, not this page.</p>\n", out);
  html_end_page(out);
}

// The lesson stays open in the app.
static bool write_lesson(App *app, const char *name, const char *path, bool has_index,
                         Status *status) {
  Lesson *lesson = lesson_load(app->features, name, status);
  NewFile file;
  if (lesson == NULL || !lesson_player_open(app, lesson, status) ||
      !destination_open(&file, path, status))
    return false;
  html_begin(file.stream, app, lesson->title, has_index);
  html_begin_pages(file.stream);
  bool played = true;
  for (size_t page = 0; played && page < lesson->page_count; page++) {
    played = page == 0 || lesson_player_show(app, page, status);
    if (played) write_page(file.stream, app, &lesson->pages[page]);
  }
  html_end_pages(file.stream);
  html_end(file.stream);
  return destination_close(&file, played, status);
}

bool handout_of_lesson(App *app, const char *name, const char *path, Status *status) {
  return write_lesson(app, name, path, false, status);
}

static bool add_to_course(App *app, const char *name, const char *folder, FILE *index,
                          Status *status) {
  const Text path = text_of("%s/%s.html", folder, name);
  if (path.cut) return STATUS_FAIL(status, "the folder's path is too long");
  if (!write_lesson(app, name, path.text, true, status)) return false;
  const Lesson *lesson = lesson_player_lesson(app);
  fprintf(index, "<li><a href=\"%s.html\">", name);
  svg_escape(index, lesson->title);
  fputs("</a>", index);
  html_paragraph(index, lesson->summary);
  fputs("</li>\n", index);
  return true;
}

bool handout_of_course(App *app, const char *folder, Status *status) {
  if (folder[0] == '\0' || strcmp(folder, "-") == 0)
    return STATUS_MISUSE(status, "the whole course needs a folder's name");
  const Text path = text_of("%s/index.html", folder);
  if (path.cut) return STATUS_FAIL(status, "the folder's path is too long");
  NewFile index;
  if (!file_make_folders(folder, status) || !file_begin(&index, path.text, status)) return false;
  html_begin(index.stream, app, "Quantum-inspired evolutionary algorithms", false);
  fputs("<ol>\n", index.stream);
  const Controls controls = app->controls;
  bool written = true;
  for (size_t i = 0; written && i < lesson_count(); i++) {
    app->controls = controls; // no lesson inherits the view that the last one left
    written = add_to_course(app, lesson_name(i), folder, index.stream, status);
  }
  fputs("</ol>\n", index.stream);
  html_end(index.stream);
  return destination_close(&index, written, status);
}
