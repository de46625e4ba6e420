// What the practice screen's pages share.
#include "tui/features/practice/desk.h"
#include "tui/features/progress/progress.h"

enum { RECORD_WIDTH = 31, LEAST_TITLE_WIDTH = 30 };

void desk_draw_header(const Sitting *sitting, Pane pane) {
  const int32_t x = pane_text(pane, 1, 0, BOLD(INK_ACCENT), "qscope practice  ");
  if (sitting == NULL) {
    pane_text(pane, x, 0, PLAIN, "you do the step, and the engine marks it");
    return;
  }
  int32_t right = pane.width - 1;
  if (sitting->total.asked > 0)
    right = pane_print_right(pane, right, 0, BOLD(INK_TEXT), "  %u of %u right",
                             sitting->total.right, sitting->total.asked);
  if (sitting->is_unsaved)
    right = pane_print_right(pane, right, 0, BOLD(INK_BAD), "  NOT saved");
  else if (sitting->path.text[0] != '\0')
    right = pane_print_right(pane, right, 0, INKED(INK_DIM), "  saved");
  Text about = {0};
  if (sitting_is_homework(sitting)) text_add(&about, "%s · ", sitting->handin.student);
  text_add(&about, "%s", sitting->topic != NULL ? sitting->topic->name : "a mix of topics");
  pane_text(pane_part(pane, 0, 0, right, 1), x, 0, PLAIN, about.text);
}

Pane desk_box(Pane pane, Style border, const char *title) {
  const Pane inside = pane_frame(pane, border, false);
  pane_title(inside, "%s", title);
  return pane_part(inside, 1, 0, inside.width - 2, inside.height);
}

Text desk_wording(const Question *question) {
  Text text = question->text;
  for (uint32_t i = 0; i < question->choice_count; i++)
    text_add(&text, "\n  " EMPHASIS "%c" EMPHASIS "  %s", 'a' + (int)i, question->choices[i]);
  return text;
}

// The latest answers, oldest first, then the count of all, and a word for how it stands.
static void draw_record(TopicProgress record, Pane row) {
  if (record.asked == 0) {
    pane_text(row, 0, 0, INKED(INK_DIM), "not tried");
    return;
  }
  const uint32_t count = progress_recent_count(record);
  for (uint32_t i = 0; i < count; i++) {
    const bool right = (record.recent >> (count - 1 - i) & 1) != 0;
    pane_put(row, (int32_t)i, 0, right ? L'✓' : L'✗', INKED(right ? INK_GOOD : INK_BAD));
  }
  pane_print_right(row, row.width - 9, 0, PLAIN, "%u of %u", record.right, record.asked);
  const uint32_t right = progress_recent_right(record);
  if (2 * right <= count)
    pane_text(row, row.width - 7, 0, INKED(INK_BAD), "weak");
  else if (count >= 4 && right + 1 >= count)
    pane_text(row, row.width - 7, 0, INKED(INK_GOOD), "solid");
}

static void draw_row(const App *app, Pane row, size_t index, bool is_chosen) {
  const Style style = is_chosen ? BOLD(INK_ACCENT) : PLAIN;
  const char *pointer = is_chosen ? "▶" : " ";
  if (index == DESK_ROW_MIX || index == desk_row_of_be()) {
    const bool is_mix = index == DESK_ROW_MIX;
    const int32_t x = pane_print(row, 0, 0, is_chosen ? style : BOLD(INK_TEXT), "%s %s", pointer,
                                 is_mix ? "A mix of all topics" : "Be the algorithm");
    pane_text(row, x + 2, 0, INKED(INK_DIM),
              is_mix ? "weak ones come up more often" : "carry out a whole phase yourself");
    return;
  }
  const Topic *topic = topic_at(index - DESK_FIRST_TOPIC);
  const int32_t record_width = row.width >= LEAST_TITLE_WIDTH + RECORD_WIDTH ? RECORD_WIDTH : 0;
  const int32_t split = row.width - record_width;
  pane_print(pane_part(row, 0, 0, split - 1, 1), 0, 0, style, "%s %s", pointer, topic->title);
  draw_record(progress_of_topic(app, topic->name), pane_part(row, split, 0, record_width, 1));
}

void desk_draw_progress(const App *app, Pane pane, size_t chosen, bool is_menu) {
  const Pane list = pane_frame(pane, INKED(is_menu ? INK_ACCENT : INK_FAINT), false);
  pane_title(list, "%s", is_menu ? "Choose a topic" : "Your progress");
  pane_footer(list, "latest %d answers: ✓ right  ✗ wrong", PROGRESS_RECENT);
  const size_t first = is_menu ? DESK_ROW_MIX : DESK_FIRST_TOPIC;
  const size_t end = desk_row_of_be() + is_menu;
  const size_t wanted = chosen - min_u64(chosen, first);
  const size_t top =
      first + scroll_to((uint32_t)wanted, (uint32_t)list.height, (uint32_t)(end - first));
  for (size_t i = top; i < end && i < top + (size_t)list.height; i++) {
    const Pane row = pane_part(list, 0, (int32_t)(i - top), list.width, 1);
    draw_row(app, row, i, i == chosen);
    if (!is_menu) continue;
    pane_spot(row, SPOT_ROW, (uint32_t)i);
    if (i == chosen) pane_choose_row(row, 0);
  }
  const size_t below = end - min_u64(end, top + (size_t)list.height);
  if (below > 0) pane_print(pane_border(list, false), 1, 0, INKED(INK_DIM), " ↓ %zu more ", below);
}
