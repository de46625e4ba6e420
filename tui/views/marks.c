// What the user has placed on the timeline: bookmarks and breakpoints, and branches.
#include "base/text.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

static void draw_marks(const Scene *scene, Pane pane) {
  const Timeline *timeline = scene->timeline;
  const Breakpoints *points = &scene->controls->breakpoints;
  const char *const if_none =
      "None yet. m marks this moment with a note; PgDn and PgUp page through the marks as a talk.";
  const uint32_t count = (uint32_t)timeline->bookmark_count;
  // The breakpoints follow the bookmarks, until those need all the room that can be spared.
  const int32_t needed = count > 0 ? (int32_t)count : pane_count_lines(pane, if_none);
  const int32_t spared =
      max_i32(pane.height - 2 - max_i32((int32_t)points->count, 2), pane.height / 2);
  const int32_t height = min_i32(needed, spared);
  const Pane list = pane_part(pane, 0, 0, pane.width, height);
  const uint32_t chosen = scene_row(scene, STEER_MARKS, count, 0);
  const uint32_t first = scroll_to(chosen, (uint32_t)height, count);
  pane_title(pane, "Bookmarks");
  if (count == 0) pane_wrap(list, 0, INKED(INK_DIM), if_none);
  for (uint32_t i = first; i < count; i++) {
    const Pane row = pane_part(list, 0, (int32_t)(i - first), list.width, 1);
    const NumberText generation = number_grouped(timeline->bookmarks[i].at.generation);
    const int32_t end = pane_print(row, 0, 0, INKED(INK_DIM), "gen %s ", generation.text);
    pane_text(row, end, 0, PLAIN, timeline->bookmarks[i].note);
    pane_spot(row, SPOT_ROW, i);
  }
  if (scene->focused && count > 0) pane_choose_row(list, (int32_t)(chosen - first));
  pane_text(pane, 0, height + 1, BOLD(INK_TEXT), "Breakpoints");
  if (points->count == 0) pane_wrap(pane, height + 2, INKED(INK_DIM), "None. B sets one.");
  for (size_t i = 0; i < points->count; i++) {
    Text condition = {0};
    breakpoint_describe(&points->list[i], scene->run, condition.text, sizeof condition.text);
    pane_print(pane, 0, height + 2 + (int32_t)i, INKED(INK_BAD), "● %s", condition.text);
  }
  const int32_t unseen = (int32_t)points->count - max_i32(pane.height - height - 2, 0);
  Text footer = {0};
  if (count > (uint32_t)height) text_add(&footer, " %u/%u", chosen + 1, count);
  if (unseen > 0)
    text_add(&footer, " +%s", words_count((uint64_t)unseen, "breakpoint", "breakpoints").text);
  if (footer.text[0] != '\0') pane_footer(pane, "%s", footer.text + 1);
}

static void draw_branch(const Scene *scene, Pane row, uint32_t index) {
  const Branch *branch = &scene->timeline->branches[index];
  const bool current = index == scene->timeline->current;
  const int32_t end = pane_print(row, 0, 0, current ? BOLD(INK_ACCENT) : PLAIN, "%s%u %s",
                                 current ? "▶" : " ", index + 1, branch->name);
  Text reach = {0};
  text_add(&reach, "to gen %s", number_grouped(branch->frontier.generation).text);
  if (end + pane_measure(row, reach.text) < row.width)
    pane_print_right(row, row.width, 0, PLAIN, "%s", reach.text);
  Text edit = text_of("no edits");
  if (branch->edit_count > 0) {
    const size_t last = branch->edit_count - 1;
    edit = edit_describe(scene->run, &branch->edits[last].edit);
    text_add(&edit, " at gen %s", number_grouped(branch->edits[last].at.generation).text);
  }
  pane_text(row, 3, 1, INKED(INK_DIM), edit.text);
  pane_spot(row, SPOT_ROW, index);
}

static void draw_branches(const Scene *scene, Pane pane) {
  const Timeline *timeline = scene->timeline;
  const uint32_t chosen =
      scene_row(scene, STEER_BRANCHES, timeline->branch_count, timeline->current);
  const uint32_t first =
      scroll_to(chosen, (uint32_t)max_i32(pane.height / 2, 1), timeline->branch_count);
  pane_title(pane, "Branches");
  for (uint32_t i = first; i < timeline->branch_count; i++)
    draw_branch(scene, pane_part(pane, 0, 2 * (int32_t)(i - first), pane.width, 2), i);
  if (scene->focused) pane_choose_row(pane, 2 * (int32_t)(chosen - first));
  if (2 * timeline->branch_count > (uint32_t)pane.height)
    pane_footer(pane, "%u/%u", chosen + 1, timeline->branch_count);
  if (timeline->branch_count == 1)
    pane_wrap(pane, 2 + (pane.height > 6), INKED(INK_DIM),
              "Rewind and change a parameter to add one.");
}

const View marks_view = {.name = "marks", .draw = draw_marks, .steer = STEER_MARKS};
const View branches_view = {.name = "branches", .draw = draw_branches, .steer = STEER_BRANCHES};
