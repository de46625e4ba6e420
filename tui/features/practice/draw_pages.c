// The practice screen's three pages: the topics, a question and the summary.
#include "tui/draw/digits.h"
#include "tui/features/practice/desk.h"

// A question's lines, with a border, a margin and some air.
enum { COLUMN_WIDTH = QUESTION_WIDTH + 6, LEAST_BOX = 5, TALL_PAGE = 40 };

static bool is_wide(Pane pane) { return pane.width >= DESK_WIDE; }

static Pane below(Pane pane, int32_t top) {
  return pane_part(pane, 0, top, pane.width, pane.height - top);
}

// The rows of the box that lists every topic.
static int32_t progress_height(void) { return (int32_t)topic_count() + 2; }

// Both lie under the header.
static Pane left_column(Pane page) {
  const int32_t width = is_wide(page) ? max_i32(COLUMN_WIDTH, page.width / 2) : page.width;
  return pane_part(page, 0, 1, width, page.height - 1);
}

// Empty on a narrow screen.
static Pane right_column(Pane page) {
  const int32_t x = left_column(page).width;
  return pane_part(page, x, 1, page.width - x, page.height - 1);
}

static int32_t lines_in_box(Pane column, const char *text) {
  return pane_count_lines(pane_part(column, 0, 0, column.width - 4, 1), text);
}

static Text about_row(size_t row) {
  if (row == DESK_ROW_MIX)
    return text_of("Fresh questions on every topic, each a moment of a real run.");
  if (row == desk_row_of_be())
    return text_of("Carry out a whole phase on the real screen, and be checked as you go.");
  return text_of("Fresh questions on this topic alone. From a shell: " EMPHASIS
                 "qscope practice %s" EMPHASIS,
                 topic_at(row - DESK_FIRST_TOPIC)->name);
}

void desk_draw_topics(const App *app, const Desk *desk, Pane pane) {
  desk_draw_header(NULL, pane);
  const Pane left = left_column(pane);
  const int32_t height = min_i32(left.height - 1, progress_height() + 2);
  desk_draw_progress(app, pane_part(left, 0, 0, left.width, height), desk->chosen, true);
  pane_wrap(pane_part(left, 3, height, left.width - 4, 1), 0, PLAIN, about_row(desk->chosen).text);
  if (desk->example.topic == NULL) return;
  desk_draw_run(desk, true, false, right_column(pane));
  const Pane rest = below(left, height + 1);
  const Text wording = desk_wording(&desk->example);
  const int32_t needed = lines_in_box(left, wording.text) + 2;
  if (needed > rest.height) return;
  const Text title = text_of("For example: %s", desk->example.topic->title);
  pane_wrap(desk_box(pane_part(rest, 0, 0, rest.width, needed), INKED(INK_FAINT), title.text), 0,
            PLAIN, wording.text);
  desk_draw_code(desk, below(rest, needed));
}

static Text question_title(const Sitting *sitting) {
  Text title = text_of("Question %u", sitting->question.number);
  if (sitting->handin.count > 0) text_add(&title, " of %u", sitting->handin.count);
  text_add(&title, " · %s", sitting->question.topic->title);
  return title;
}

// The verdict, the slip and the working. With `is_airy`, a blank line parts them.
static Text feedback_of(const Sitting *sitting, bool is_airy) {
  const Question *question = &sitting->question;
  Text text = {0};
  if (sitting->typed[0] != '\0') text_add(&text, "You answered %s. ", sitting->typed);
  text_add(&text, "The answer is " EMPHASIS);
  if (question->kind == QUESTION_CHOICE) text_add(&text, "%c) ", 'a' + (int)question->right);
  text_add(&text, "%s" EMPHASIS ".\n", question_answer_text(question, question->right).text);
  if (sitting->verdict.kind == VERDICT_SLIP)
    text_add(&text, "A known slip: " EMPHASIS "%s" EMPHASIS ".\n", sitting->verdict.slip);
  text_add(&text, "%s%s", is_airy ? "\n" : "", question->working.text);
  return text;
}

// Text that a small screen cannot hold is scrolled; this keeps *scroll within it.
static void draw_scrolled(Pane box, int32_t margin, const char *text, int32_t *scroll) {
  const int32_t hidden = margin + pane_count_lines(box, text) - box.height;
  *scroll = clamp_i32(*scroll, 0, max_i32(hidden, 0));
  pane_wrap(box, margin - *scroll, PLAIN, text);
}

// Returns the rows that it took: all of them, unless enough are left for another box.
static int32_t draw_feedback(Desk *desk, Pane room, bool is_airy) {
  const Sitting *sitting = &desk->sitting;
  const Text text = feedback_of(sitting, is_airy);
  int32_t height = lines_in_box(room, text.text) + (is_airy ? 4 : 2);
  if (room.height - height < LEAST_BOX) height = room.height;
  const Pane pane = pane_part(room, 0, 0, room.width, height);
  const bool right = sitting->verdict.kind == VERDICT_RIGHT;
  const Style style = BOLD(right ? INK_GOOD : INK_BAD);
  const Pane inside = pane_frame(pane, style, false);
  const char *title = right ? " ✓ Right " : " ✗ Not right ";
  if (sitting->typed[0] == '\0') title = " ✗ Passed over ";
  pane_text(pane_border(inside, true), 0, 0, style, title);
  const Pane box = pane_part(inside, 1, 0, inside.width - 2, inside.height);
  draw_scrolled(box, is_airy, text.text, &desk->scroll);
  if (pane_count_lines(box, text.text) > box.height) pane_footer(inside, "↑ ↓ scroll");
  return height;
}

static const char *how_to_type(QuestionKind kind) {
  switch (kind) {
  case QUESTION_ANGLE: return "An angle, such as 9°, 9 deg, 0.05pi or 0.157 rad.";
  case QUESTION_PROBABILITY: return "A probability, such as 0.85, 85% or 17/20.";
  case QUESTION_BITS: return "Bits, as 0s and 1s, from left to right.";
  case QUESTION_CHOICE: return "The letter of your choice.";
  default: return "A number, such as 12, -0.5 or 3/4.";
  }
}

static Text answer_note(const Desk *desk) {
  if (desk->unreadable.message[0] != '\0')
    return text_of("Not counted: %s", desk->unreadable.message);
  return text_of("%s", how_to_type(desk->sitting.question.kind));
}

static void draw_answer_line(const App *app, const Desk *desk, Pane pane) {
  const Pane inside = desk_box(pane, BOLD(INK_ACCENT), "Your answer");
  const int32_t air = inside.height >= 5 ? 1 : 0;
  const Pane box = pane_part(inside, 0, air, inside.width, inside.height - air);
  const int32_t x = pane_text(box, 0, 0, BOLD(INK_ACCENT), "▶ ");
  line_draw(&desk->line, pane_part(box, x, 0, box.width - x, 1), BOLD(INK_TEXT),
            app->overlay == NULL);
  const bool is_refused = desk->unreadable.message[0] != '\0';
  pane_wrap(box, 1 + air, INKED(is_refused ? INK_BAD : INK_DIM), answer_note(desk).text);
}

// The question, and under it the line to type in or the feedback. Returns the rows that it took.
static int32_t draw_exchange(const App *app, Desk *desk, Pane column) {
  const Sitting *sitting = &desk->sitting;
  const Text wording = desk_wording(&sitting->question);
  const int32_t asking = lines_in_box(column, wording.text) + 2;
  // Room is left for the longest feedback, so that the question stays put once it is answered.
  const int32_t longest = lines_in_box(column, sitting->question.working.text) + 4;
  const int32_t spare = column.height - asking - max_i32(longest, LEAST_BOX);
  const int32_t margin = spare >= 2 ? 1 : 0;
  const int32_t top = min_i32(asking + 2 * margin, column.height - LEAST_BOX);
  const Pane box = desk_box(pane_part(column, 0, 0, column.width, top), INKED(INK_FAINT),
                            question_title(sitting).text);
  if (sitting->is_answered) {
    pane_wrap(box, margin, PLAIN, wording.text);
    return top + draw_feedback(desk, below(column, top), spare >= 4);
  }
  draw_scrolled(box, margin, wording.text, &desk->scroll);
  const int32_t needed = 3 + lines_in_box(column, answer_note(desk).text);
  const bool is_roomy = column.height - top - needed > progress_height();
  const int32_t height = is_roomy ? needed + 3 : needed;
  draw_answer_line(app, desk, pane_part(column, 0, top, column.width, height));
  return top + height;
}

void desk_draw_question(const App *app, Desk *desk, Pane pane) {
  const Sitting *sitting = &desk->sitting;
  desk_draw_header(sitting, pane);
  const Pane left = left_column(pane);
  const Pane rest = below(left, draw_exchange(app, desk, left));
  const size_t row = DESK_FIRST_TOPIC + topic_index(sitting->question.topic);
  if (rest.height >= 3) desk_draw_progress(app, rest, row, false);
  desk_draw_run(desk, sitting->is_answered, true, right_column(pane));
}

static Text summary_note(const Sitting *sitting) {
  const Score *total = &sitting->total;
  Text text = text_of(EMPHASIS "%u of %u right" EMPHASIS ".", total->right, total->asked);
  if (total->asked == 0) text = text_of("Nothing is answered yet.");
  if (sitting->handin.count > total->asked)
    text_add(&text, " %u to go.", sitting->handin.count - total->asked);
  if (sitting->is_unsaved)
    text_add(&text, "\nSome answers are NOT saved in %s; s tries again.", sitting->path.text);
  else if (sitting->path.text[0] != '\0')
    text_add(&text, "\nYour answers are saved. The file to hand in is %s", sitting->path.text);
  return text;
}

// Returns the rows that it took.
static int32_t draw_scores(const Sitting *sitting, Pane room) {
  int32_t tried = 0;
  int32_t slips = 0;
  for (size_t i = 0; i < topic_count(); i++) {
    tried += sitting->scores[i].asked > 0;
    slips += sitting->scores[i].slip != NULL;
  }
  if (tried == 0) return 0;
  const int32_t height = min_i32(tried + slips + 2, room.height);
  const Pane box = desk_box(pane_part(room, 0, 0, room.width, height), INKED(INK_FAINT),
                            "Right answers by topic");
  const bool shows_slips = tried + slips <= box.height;
  int32_t y = 0;
  for (size_t i = 0; i < topic_count(); i++) {
    const Score *score = &sitting->scores[i];
    if (score->asked == 0) continue;
    const int32_t bar = box.width - 24;
    pane_text(pane_part(box, 0, y, bar - 1, 1), 0, 0, PLAIN, topic_at(i)->title);
    pane_bar(box, bar, y, 12, (double)score->right / score->asked, INKED(INK_GOOD));
    pane_print_right(box, box.width, y, PLAIN, "%u of %u", score->right, score->asked);
    y++;
    if (!shows_slips || score->slip == NULL) continue;
    pane_print(box, 2, y, INKED(INK_DIM), "slip: %s", score->slip);
    y++;
  }
  return height;
}

// Each question with its working, in the first of two columns that has room for all of it. The
// columns shrink to what is left of them.
static void draw_recent(const Recent *recent, const char *verdict, Pane *first, Pane *second) {
  for (uint32_t i = 0; i < recent->count; i++) {
    const Question *question = &recent->questions[i];
    Text text = desk_wording(question);
    text_add(&text, "\n\nThe answer is " EMPHASIS "%s" EMPHASIS ".\n%s",
             question_answer_text(question, question->right).text, question->working.text);
    Pane *column = lines_in_box(*first, text.text) + 2 <= first->height ? first : second;
    const int32_t height = lines_in_box(*column, text.text) + 2;
    if (text.cut || height > column->height) continue;
    const Text title =
        text_of("%s: question %u · %s", verdict, question->number, question->topic->title);
    const Pane box = pane_part(*column, 0, 0, column->width, height);
    pane_wrap(desk_box(box, INKED(INK_FAINT), title.text), 0, PLAIN, text.text);
    *column = below(*column, height);
  }
}

static void draw_total(const Score *total, Pane pane) {
  const NumberText right = number_exact(total->right);
  const int32_t end = digits_width(DIGITS_HUGE, right.text);
  digits_draw(pane, 0, DIGITS_HUGE, BOLD(INK_ACCENT), right.text);
  const int32_t x = pane_text(pane, end, digits_height(DIGITS_HUGE) - 1, INKED(INK_DIM), "  of  ");
  digits_draw(pane, x, DIGITS_HUGE, PLAIN, number_exact(total->asked).text);
}

void desk_draw_summary(const App *app, const Desk *desk, Pane pane) {
  const Sitting *sitting = &desk->sitting;
  desk_draw_header(sitting, pane);
  const Pane left = left_column(pane);
  const Text note = summary_note(sitting);
  const bool has_banner = is_wide(pane) && pane.height >= TALL_PAGE && sitting->total.asked > 0;
  const int32_t banner = has_banner ? digits_height(DIGITS_HUGE) + 1 : 0;
  const int32_t top = banner + lines_in_box(left, note.text) + 2;
  const char *title = sitting_is_over(sitting) ? "Finished" : "So far";
  const Pane box = desk_box(pane_part(left, 0, 0, left.width, top), BOLD(INK_ACCENT), title);
  if (has_banner) draw_total(&sitting->total, box);
  pane_wrap(box, banner, PLAIN, note.text);
  const Pane rest = below(left, top + draw_scores(sitting, below(left, top)));
  const int32_t height = min_i32(rest.height, progress_height());
  if (height >= LEAST_BOX)
    desk_draw_progress(app, pane_part(rest, 0, 0, rest.width, height), DESK_ROW_MIX, false);
  if (!is_wide(pane)) return;
  Pane beside = right_column(pane);
  Pane under = below(rest, height);
  draw_recent(&sitting->missed, "Missed", &beside, &under);
  draw_recent(&sitting->solved, "Right", &beside, &under);
}
