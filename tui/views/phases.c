// The generation's phases, with the current one marked and what each has done.
#include <string.h>

#include "tui/views/view.h"
#include "tui/words/words.h"

// Skipped phases give way when there is no room for all.
static uint32_t list_phases(const Scene *scene, bool with_idle, uint32_t list[PHASE_MOST],
                            uint32_t *current) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  uint32_t count = 0;
  for (uint32_t i = 0; i < algorithm->phase_count; i++) {
    const Phase *phase = &algorithm->phases[i];
    if (i == scene->moment->at.phase)
      *current = count;
    else if (!phase_is_in(phase, scene->moment->at.generation) ||
             (!with_idle && run_why_idle(scene->run, phase) != NULL))
      continue;
    list[count++] = i;
  }
  return count;
}

static void draw_phase(const Scene *scene, Pane pane, int32_t y, uint32_t index, bool upcoming) {
  const Moment *moment = scene->moment;
  const Phase *phase = &scene->run->setup.algorithm->phases[index];
  const bool current = index == moment->at.phase && !upcoming;
  const bool idle = run_why_idle(scene->run, phase) != NULL;
  const bool done = !idle && !upcoming && index <= moment->at.phase;
  Style style = done ? PLAIN : INKED(INK_DIM);
  if (current) style = BOLD(INK_ACCENT);
  const int32_t end = pane_print(pane, 0, y, style, "%s %s", current ? "▶" : " ", phase->title);
  const bool midway = current && moment->at.event != WHOLE_PHASE;
  Text note = {0};
  if (idle)
    text_add(&note, "skipped");
  else if (midway)
    text_add(&note, "event %u/%u", moment->at.event, moment->phase_events);
  else if (!upcoming)
    words_tally(&note, moment, index);
  if (end + 1 + pane_measure(pane, note.text) > pane.width) {
    if (midway)
      note = text_of("midway"); // a bare count would read as the phase's result
    else
      note.text[strcspn(note.text, " ")] = '\0';
  }
  if (end + 1 + pane_measure(pane, note.text) <= pane.width)
    pane_print_right(pane, pane.width, y, INKED(INK_DIM), "%s", note.text);
}

static void draw(const Scene *scene, Pane pane) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  uint32_t list[PHASE_MOST];
  uint32_t current = 0;
  uint32_t count = list_phases(scene, true, list, &current);
  if (count > (uint32_t)pane.height) count = list_phases(scene, false, list, &current);
  const uint32_t first = scroll_to(current, (uint32_t)pane.height, count);
  pane_title(pane, "This generation");
  const uint32_t end = min_u32(first + (uint32_t)pane.height, count);
  Text hidden = {0};
  if (first > 0) text_add(&hidden, " ▲%u", first);
  if (end < count) text_add(&hidden, " ▼%u", count - end);
  if (end - first < count) pane_footer(pane, "more:%s", hidden.text);
  int32_t y = 0;
  for (uint32_t i = first; i < count; i++) draw_phase(scene, pane, y++, list[i], false);
  if (scene->moment->at.generation > 0 || y + 2 > pane.height) return;
  pane_text(pane, 2, y++, INKED(INK_FAINT), "then, in every generation:");
  for (uint32_t i = 0; i < algorithm->phase_count; i++)
    if (phase_is_in(&algorithm->phases[i], 1)) draw_phase(scene, pane, y++, i, true);
  if (y > pane.height) pane_footer(pane, "more: ▼%d", y - pane.height);
}

const View phases_view = {.name = "phases", .draw = draw};
