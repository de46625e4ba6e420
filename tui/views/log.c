// Lists of events to jump to: the log, and the updates that moved the selected Q-bit.
#include <string.h>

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

static const char *kind_of(const Entry *entry) {
  return entry->by_hand ? "hand" : event_name(entry->event.kind);
}

// A result comes last, so words that do not fit are given up from the beginning.
static void draw_ending(Pane room, Style style, const char *text) {
  if (pane_measure(room, text) <= room.width) {
    pane_text(room, 0, 0, style, text);
    return;
  }
  while (pane_measure(room, text) >= room.width && strchr(text + 1, ' ') != NULL)
    text = strchr(text + 1, ' ');
  pane_print(room, 0, 0, style, "…%s", text);
}

static void draw_words(const Scene *scene, Pane room, const Entry *entry, Style style) {
  enum { SENTENCE_WIDTH = 90, BRIEF_WIDTH = 28 };
  if (entry->event.kind == EVENT_BEST) {
    const Phase *phase = &scene->run->setup.algorithm->phases[entry->at.phase];
    const int32_t end =
        pane_print(room, 0, 0, style, "%s: ", entry->by_hand ? "best" : phase->name);
    room = pane_part(room, end, 0, room.width - end, 1);
  }
  Text brief = {0};
  words_event_briefly(&brief, scene->run, &entry->event);
  draw_ending(room, style, brief.text);
  // A wide panel adds the first sentence of the story, but a best's would only repeat its numbers.
  if (room.width < SENTENCE_WIDTH || entry->event.kind == EVENT_BEST) return;
  Text sentence = {0};
  words_event(&sentence, scene->run, &entry->event);
  char *stop = strstr(sentence.text, ". ");
  if (stop != NULL) stop[1] = '\0';
  const int32_t x = max_i32(pane_measure(room, brief.text) + 2, BRIEF_WIDTH);
  if (x + pane_measure(room, sentence.text) <= room.width)
    pane_text(room, x, 0, INKED(INK_DIM), sentence.text);
}

// Where a row's generation ends and where its words begin.
typedef struct {
  int32_t generation_end, words;
} Columns;

static Columns columns_of(Pane pane, const Entries *list) {
  const double last = (double)list->entries[list->count - 1].at.generation;
  const int32_t generation_end =
      pane_measure(pane, "gen ") + pane_measure(pane, number_exact(last).text);
  size_t longest = 0;
  for (size_t i = 0; i < list->count; i++)
    longest = max_u64(longest, strlen(kind_of(&list->entries[i])));
  return (Columns){.generation_end = generation_end,
                   .words = generation_end + (int32_t)longest + 2};
}

static void draw_entry(const Scene *scene, Pane row, const Entry *entry, Columns columns,
                       bool ahead) {
  pane_print_right(row, columns.generation_end, 0, INKED(INK_DIM), "gen %s",
                   number_exact((double)entry->at.generation).text);
  pane_text(row, columns.generation_end + 1, 0, INKED(ahead ? INK_DIM : ink_of(&entry->event)),
            kind_of(entry));
  draw_words(scene, pane_part(row, columns.words, 0, row.width - columns.words, 1), entry,
             INKED(ahead ? INK_DIM : INK_TEXT));
}

// The chosen row's number, and the generations that the list covers if that is not all of them.
static void draw_extent(const Scene *scene, Pane pane, const Entries *list, uint32_t chosen) {
  const Journal *journal = scene->journal;
  const uint64_t first = journal->halved ? list->entries[0].at.generation : journal->first;
  const Position reach = position_of(journal->walker.run->state);
  Text words = {0};
  text_add(&words, "%u/%zu", chosen + 1, list->count);
  if (first > 0 || journal->halved) text_add(&words, " since gen %s", number_grouped(first).text);
  if (journal->cut || position_compare(reach, timeline_branch(scene->timeline)->frontier) < 0)
    text_add(&words, " to gen %s", number_grouped(reach.generation).text);
  pane_footer(pane, "%s", words.text);
}

static void draw_entries(const Scene *scene, Pane pane, const Entries *list, Steer steer,
                         const char *if_empty) {
  if (list->count == 0) {
    pane_note(pane, scene->journal->complete ? if_empty : "Replaying…");
    return;
  }
  const size_t past = entries_up_to(list, scene->moment->at);
  const size_t latest = past > 0 ? past - 1 : 0;
  const uint32_t chosen = scene_row(scene, steer, list->count, latest);
  const uint32_t first = scroll_to(chosen, (uint32_t)pane.height, (uint32_t)list->count);
  const Columns columns = columns_of(pane, list);
  for (uint32_t i = first; i < min_u64(list->count, first + (uint32_t)pane.height); i++) {
    const Pane row = pane_part(pane, 0, (int32_t)(i - first), pane.width, 1);
    draw_entry(scene, row, &list->entries[i], columns, i >= past);
    pane_spot(row, SPOT_ROW, i);
  }
  if (scene->focused) pane_choose_row(pane, (int32_t)(chosen - first));
  draw_extent(scene, pane, list, chosen);
}

static Text name_kinds(EventSet kinds) {
  if (kinds == EVENT_NOTABLE) return text_of("notable events");
  if (kinds == EVENT_EVERY) return text_of("every event");
  Text names = {0};
  for (EventKind kind = 0; kind < EVENT_KINDS; kind++) {
    if ((kinds & EVENT_BIT(kind)) == 0) continue;
    if (names.text[0] != '\0') text_add(&names, ", ");
    text_add(&names, "%s", event_name(kind));
  }
  return names;
}

static void draw_log(const Scene *scene, Pane pane) {
  pane_title(pane, "Log: %s", name_kinds(scene->controls->logged).text);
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

// In steps, so that the panel seldom changes its size.
static int32_t count_why_rows(const Scene *scene) {
  enum { STEP = 8 };
  const size_t moves = scene->journal != NULL ? scene->journal->moves.count : 0;
  return (int32_t)(moves / STEP + 1) * STEP;
}

const View log_view = {.name = "log", .draw = draw_log, .steer = STEER_LOG, .reads_journal = true};
const View why_view = {.name = "why",
                       .applies = scene_has_qubits,
                       .draw = draw_why,
                       .rows = count_why_rows,
                       .steer = STEER_WHY,
                       .reads_journal = true};
