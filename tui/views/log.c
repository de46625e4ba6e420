// Lists of events to jump to: the log, and the updates that moved the selected Q-bit.
#include "base/text.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

static Ink ink_of(const Event *event) {
  if (!event_took_effect(event)) return INK_DIM;
  switch (event->kind) {
  case EVENT_BEST: return INK_ACCENT;
  case EVENT_NOT:
  case EVENT_FLIP: return INK_BAD;
  case EVENT_ENTANGLE: return INK_GOOD;
  case EVENT_MIGRATE:
  case EVENT_STAGE: return INK_RIVAL;
  default: return INK_ONE;
  }
}

static void draw_entry(const Scene *scene, Pane row, const Entry *entry, int32_t digits,
                       bool ahead) {
  Words words = {""};
  const int32_t kind_width = row.width < 40 ? 7 : 13;
  if (row.width > 110)
    words_event(&words, scene->run, &entry->event);
  else
    words_event_briefly(&words, scene->run, &entry->event);
  pane_print_right(row, digits, 0, INKED(INK_DIM), "gen %s",
                   number_exact((double)entry->at.generation).text);
  const int32_t end = pane_text(row, digits + 1, 0, INKED(ahead ? INK_DIM : ink_of(&entry->event)),
                                entry->by_hand ? "hand" : event_name(entry->event.kind));
  pane_text(row, max_i32(digits + 1 + kind_width, end + 1), 0, INKED(ahead ? INK_DIM : INK_TEXT),
            words.text);
}

static void draw_entries(const Scene *scene, Pane pane, const Entries *list, Steer steer,
                         const char *if_empty) {
  if (list->count == 0) {
    pane_note(pane, scene->journal->complete ? if_empty : "Replaying…");
    return;
  }
  const size_t past = entries_up_to(list, scene->moment->at);
  const uint32_t chosen = scene_row(scene, steer, list->count, past - (past > 0)),
                 first = scroll_to(chosen, (uint32_t)pane.height, (uint32_t)list->count);
  const int32_t digits =
      4 +
      pane_measure(pane, number_exact((double)list->entries[list->count - 1].at.generation).text);
  for (uint32_t i = first; i < min_u64(list->count, first + (uint32_t)pane.height); i++) {
    const Pane row = pane_part(pane, 0, (int32_t)(i - first), pane.width, 1);
    draw_entry(scene, row, &list->entries[i], digits, i >= past);
    pane_spot(row, SPOT_ROW, i);
  }
  if (scene->focused) pane_choose_row(pane, (int32_t)(chosen - first));
  if (scene->journal->first > 0)
    pane_footer(pane, "%u/%zu since gen %s", chosen + 1, list->count,
                number_grouped(scene->journal->first).text);
  else
    pane_footer(pane, "%u/%zu", chosen + 1, list->count);
}

static void draw_log(const Scene *scene, Pane pane) {
  char kinds[200] = "";
  for (EventKind kind = 0; kind < EVENT_KINDS; kind++)
    if ((scene->controls->logged & EVENT_BIT(kind)) != 0)
      text_append(kinds, sizeof kinds, "%s%s", kinds[0] != '\0' ? ", " : "", event_name(kind));
  pane_title(pane, "Log: %s",
             scene->controls->logged == EVENT_NOTABLE ? "notable events"
             : scene->controls->logged == EVENT_EVERY ? "every event"
                                                      : kinds);
  if (scene->journal == NULL)
    pane_note(pane, "Pause to read the log.");
  else
    draw_entries(scene, pane, &scene->journal->log, STEER_LOG,
                 "No such event so far. Play on, or press f for another kind.");
}

static void draw_why(const Scene *scene, Pane pane) {
  pane_title(pane, "Why is it here?");
  if (scene->journal == NULL)
    pane_note(pane, "Pause to see what moved it.");
  else
    draw_entries(scene, pane, &scene->journal->moves, STEER_WHY,
                 scene->journal->first == 0
                     ? "Nothing has moved it since the start."
                     : "Nothing has moved it lately. Rewind to look further back.");
}

const View log_view = {"log", NULL, draw_log, STEER_LOG, true};
const View why_view = {"why", scene_has_qubits, draw_why, STEER_WHY, true};
