// The story of the best solution, a step a row, with the selected bit or variable beside each.
#include "sessions/survey/ancestry.h"

#include <math.h>

#include "tui/draw/legend.h"
#include "tui/views/view.h"
#include "tui/words/of_ancestry.h"
#include "tui/words/words.h"

enum { SETTER_MARK = 0x25B6, VERB_WIDTH = 10, NUMBER_WIDTH = 11 }; // ▶

// Where the columns of a row end, or the words begin.
typedef struct {
  int32_t generation_end;
  int32_t words;
  int32_t words_end;
  int32_t value_end; // 0 where there is no room for it
} Columns;

static Ink ink_of(const AncestryStep *step) {
  if (step_is_condensed(step) || step->event.kind == EVENT_FLIP) return INK_BAD;
  if (step->holding == HOLDS_QBITS) return INK_RIVAL;
  return step->event.kind == EVENT_COPY ? INK_GOOD : INK_ONE;
}

static Text generations_of(const AncestryStep *step) {
  const NumberText last = number_exact((double)step->at.generation);
  if (step->holding != HOLDS_QBITS || step->parent == NULL || step->since == step->at.generation)
    return text_of("%s", last.text);
  return text_of("%s-%s", number_exact((double)step->since).text, last.text);
}

static Text reading_of(const AncestryStep *step, uint32_t where) {
  const double reading = step_read(step, where);
  if (step->holding == HOLDS_QBITS) return text_of("P(1) %s", number_fixed(reading, 2).text);
  return text_of("%s", words_number(reading).text);
}

static void draw_step(const Scene *scene, Pane row, const AncestryStep *step, Columns columns) {
  const uint32_t where = scene->controls->where;
  const bool ahead = position_compare(step->at, scene->moment->at) > 0;
  const Style plain = INKED(ahead ? INK_DIM : INK_TEXT);
  pane_print_right(row, columns.generation_end, 0, INKED(INK_DIM), "%s", generations_of(step).text);
  pane_text(row, columns.generation_end + 1, 0, INKED(ahead ? INK_DIM : ink_of(step)),
            words_step_verb(step));
  pane_text(pane_part(row, columns.words, 0, columns.words_end - columns.words, 1), 0, 0, plain,
            words_step(scene->run, step).text);
  if (columns.value_end > 0 && step->holding != HOLDS_QBITS && !isnan(step->value))
    pane_print_right(row, columns.value_end, 0, plain, "%s", words_number(step->value).text);
  const Style reading = step_sets(step, where) ? BOLD(INK_ACCENT) : INKED(INK_DIM);
  pane_print_right(row, row.width, 0, reading, "%s", reading_of(step, where).text);
}

// The part of the best round the selected place, each piece of which can be clicked.
static void draw_best(const Scene *scene, Pane row, const AncestryStep *best) {
  const uint32_t where = scene->controls->where;
  const Encoding *encoding = &scene->run->encoding;
  const bool of_bits = best->holding == HOLDS_BITS;
  const int32_t each = of_bits ? 1 : NUMBER_WIDTH;
  const uint32_t group = of_bits && encoding->scales != NULL ? encoding->columns : best->places;
  int32_t x = pane_text(row, 1, 0, INKED(INK_DIM), "best ");
  // Room is left for an ellipsis at each end, and for a blank between two variables' bits.
  uint32_t shown = (uint32_t)max_i32((row.width - x - 2) / each, 1);
  if (group < best->places) shown -= min_u32(shown / (group + 1) + 1, shown - 1);
  const uint32_t first = scroll_to(where, shown, best->places);
  const uint32_t end = min_u32(first + shown, best->places);
  if (first > 0) x = pane_text(row, x, 0, INKED(INK_DIM), "…");
  for (uint32_t i = first; i < end; i++) {
    if (i > first && (!of_bits || i % group == 0)) x++;
    const Style style = {.ink = i == where ? INK_ACCENT : INK_TEXT, .reverse = i == where};
    const int32_t start = x;
    x = pane_text(row, x, 0, style, reading_of(best, i).text);
    pane_spot(pane_part(row, start, 0, x - start, 1), SPOT_QBIT, i);
  }
  if (end < best->places) pane_text(row, x, 0, INKED(INK_DIM), "…");
}

static void draw_answer(const Scene *scene, Pane row, const AncestryStep *setter) {
  const uint32_t where = scene->controls->where;
  const int32_t x =
      pane_print(row, 1, 0, BOLD(INK_ACCENT), "%s = %s",
                 encoding_name(&scene->run->encoding, where).text, reading_of(setter, where).text);
  const NumberText generation = number_grouped(setter->at.generation);
  if (step_is_condensed(setter)) {
    pane_print(row, x, 0, PLAIN, " was set by gen %s, in the condensed steps", generation.text);
    return;
  }
  Text words = text_of(" was set in gen %s: %s", generation.text, words_step_verb(setter));
  if (setter->parent != NULL && setter->parent->holding == HOLDS_QBITS)
    text_add(&words, " at %s", reading_of(setter->parent, where).text);
  pane_text(row, x, 0, PLAIN, words.text);
}

static Columns draw_heading(const Scene *scene, Pane row) {
  enum { ROOM_FOR_VALUES = 64 };
  const Ancestry *story = scene->ancestry;
  const int32_t digits =
      pane_measure(row, number_exact((double)story->steps[story->count - 1]->at.generation).text);
  const bool has_ranges = story->steps[0]->holding == HOLDS_QBITS;
  Columns columns = {.generation_end = 2 + max_i32(has_ranges ? 2 * digits + 1 : digits, 3),
                     .words_end = row.width - NUMBER_WIDTH};
  columns.words = columns.generation_end + 1 + VERB_WIDTH;
  const Style dim = INKED(INK_DIM);
  if (row.width >= ROOM_FOR_VALUES) {
    columns.value_end = columns.words_end;
    columns.words_end -= NUMBER_WIDTH;
    pane_print_right(row, columns.value_end, 0, dim, "value");
  }
  pane_print_right(row, columns.generation_end, 0, dim, "gen");
  pane_text(row, columns.generation_end + 1, 0, dim, "step");
  const QbitName name = encoding_name(&scene->run->encoding, scene->controls->where);
  const bool fits = pane_measure(row, name.text) < NUMBER_WIDTH;
  pane_print_right(row, row.width, 0, dim, "%s", fits ? name.text : "selected");
  return columns;
}

static void draw_steps(const Scene *scene, Pane pane, Columns columns, size_t setter) {
  const Ancestry *story = scene->ancestry;
  const uint32_t chosen = scene_row(scene, STEER_ANCESTRY, story->count, setter);
  const uint32_t first = scroll_to(chosen, (uint32_t)pane.height, (uint32_t)story->count);
  for (uint32_t i = first; i < min_u64(story->count, first + (uint32_t)pane.height); i++) {
    const Pane row = pane_part(pane, 0, (int32_t)(i - first), pane.width, 1);
    draw_step(scene, row, story->steps[i], columns);
    if (i == setter) pane_mark(row, 0, 0, SETTER_MARK, BOLD(INK_ACCENT));
    pane_spot(row, SPOT_ROW, i);
  }
  if (scene->focused)
    pane_choose_row(pane_part(pane, 1, 0, pane.width - 1, pane.height), (int32_t)(chosen - first));
}

static void draw_story(const Scene *scene, Pane pane) {
  enum { HEADING_ROWS = 3 };
  const Ancestry *story = scene->ancestry;
  const AncestryStep *best = story->steps[story->count - 1];
  const size_t setter = ancestry_setter(story, scene->controls->where);
  const bool is_later = best->value != scene->run->state->best_value;
  const int32_t title_end =
      pane_title(pane, "Ancestry of %s best, %s", is_later ? "a later" : "the",
                 words_number(best->value).text);
  Text footer = text_of("step %u of %zu",
                        scene_row(scene, STEER_ANCESTRY, story->count, setter) + 1, story->count);
  if (step_is_condensed(story->steps[0])) text_add(&footer, "; the start is condensed");
  pane_footer(pane, "%s", footer.text);
  Legend legend = {0};
  legend_list(&legend, SETTER_MARK, BOLD(INK_ACCENT), "set it");
  pane = legend_draw(&legend, pane, title_end);
  draw_best(scene, pane_part(pane, 0, 0, pane.width, 1), best);
  draw_answer(scene, pane_part(pane, 0, 1, pane.width, 1), story->steps[setter]);
  if (pane.height <= HEADING_ROWS) return;
  const Columns columns = draw_heading(scene, pane_part(pane, 0, 2, pane.width, 1));
  draw_steps(scene, pane_part(pane, 0, HEADING_ROWS, pane.width, pane.height - HEADING_ROWS),
             columns, setter);
  const Pane below = pane_part(pane, 1, HEADING_ROWS + 1, pane.width - 2, pane.height);
  if (story->count == 1 && best->event.kind == EVENT_DRAW && below.height >= 4)
    pane_note(below, "That is all of it: this method draws each solution afresh, with no parent. "
                     "Earlier ones count only through the mean, the ellipse and σ.");
}

static void draw(const Scene *scene, Pane pane) {
  const Ancestry *story = scene->ancestry;
  if (story != NULL && story->count > 0) {
    draw_story(scene, pane);
    return;
  }
  pane_title(pane, "Ancestry of the best");
  if (story == NULL && !isnan(scene->run->state->best_value))
    pane_note(pane, "Tracing it from the start of the run… Pause to let this catch up.");
  else if (story != NULL && story->failed)
    pane_note(pane, "There is not enough memory to trace it.");
  else if (isnan(scene->run->state->best_value))
    pane_note(pane, "There is no best yet. Press n for a generation.");
  else
    pane_note(pane, "The replay does not find this best, so it has no story.");
}

const View ancestry_view = {.name = "ancestry", .draw = draw, .steer = STEER_ANCESTRY};
