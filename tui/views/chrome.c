#include "tui/views/chrome.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>

#include "tui/views/screen.h"
#include "tui/words/words.h"

static int32_t add_figure(Pane pane, int32_t x, const char *name, const char *value, Ink ink) {
  if (x + pane_measure(pane, name) + pane_measure(pane, value) + 1 > pane.width) return pane.width;
  return pane_text(pane, pane_print(pane, x, 1, INKED(INK_DIM), "%s ", name), 1, BOLD(ink), value) +
         (pane.width < 90 ? 2 : 4);
}

void header_draw(const Scene *scene, Pane pane, const char *status, Style status_style) {
  const Run *run = scene->run;
  const Algorithm *algorithm = run->setup.algorithm;
  pane_fill(pane, ' ', PLAIN);
  const Pane name = pane_part(
      pane, 1, 0, pane_print_right(pane, pane.width - 1, 0, status_style, "%s", status) - 2, 1);
  Text rest = {0};
  text_add(&rest, " · %s · seed %" PRIu64, run->problem->title, run->setup.seed);
  if (scene->timeline->branch_count > 1)
    text_add(&rest, " · %s", timeline_branch(scene->timeline)->name);
  const bool roomy =
      pane_measure(name, algorithm->title) + pane_measure(name, rest.text) <= name.width;
  pane_text(name,
            pane_text(name, 0, 0, BOLD(INK_ACCENT), roomy ? algorithm->title : algorithm->name), 0,
            PLAIN, rest.text);

  char text[48];
  int32_t x = pane_print(pane, 1, 1, BOLD(INK_TEXT), "gen %" PRIu64, scene->moment->at.generation) +
              (pane.width < 90 ? 2 : 4);
  x = add_figure(pane, x, "evaluations", number_grouped(run->state->evaluations).text, INK_TEXT);
  x = add_figure(pane, x, "best",
                 isnan(run->state->best_value)
                     ? "-"
                     : number_short(run->state->best_value, pane.width < 90 ? 5 : 7).text,
                 INK_ACCENT);
  snprintf(text, sizeof text, "%.2f", inspect_convergence(run));
  x = add_figure(pane, x, "convergence", text, INK_GOOD);
  // Reading every gauge of a large run would slow each frame, for at most one counter.
  Gauge gauges[GAUGE_MOST];
  const size_t count =
      algorithm->gauges != NULL && (inspect_individuals(run) == 1 || run->state_size < 200000)
          ? scene_gauges(scene, gauges)
          : 0;
  for (size_t i = 0; i < count; i++) {
    snprintf(text, sizeof text, "%.0f/%.0f", gauges[i].value, gauges[i].most);
    if (gauges[i].counter)
      x = add_figure(pane, x, gauges[i].label, text, gauges[i].value > 0 ? INK_ONE : INK_TEXT);
  }
  if (moment_saw(scene->moment, EVENT_NOT) && x + 4 <= pane.width)
    pane_text(pane, x, 1, (Style){INK_BAD, .bold = true, .reverse = true}, "NOT");
}

static const struct {
  Mark mark;
  uint32_t glyph;
  Ink ink;
  const char *name;
} marks[] = {{MARK_ENTANGLED, 'e', INK_GOOD, "entangled"},
             {MARK_MIGRATION, 'm', INK_RIVAL, "migration"},
             {MARK_NOT, 'X', INK_BAD, "NOT"},
             {MARK_STAGE, '2', INK_RIVAL, "phase II"}};

static int32_t column_of(Pane line, uint64_t generation, uint64_t span) {
  return (int32_t)(min_u64(generation, span) * (uint64_t)max_i32(line.width - 1, 0) / span);
}

// A rarer mark covers a commoner one, and the user's own cover both.
static void draw_marks(const Scene *scene, Pane line, uint64_t span) {
  const Timeline *timeline = scene->timeline;
  const Branch *branch = timeline_branch(timeline);
  uint32_t found[512] = {0};
  for (size_t i = 0; i < branch->curve.count; i++)
    found[min_i32(column_of(line, branch->curve.points[i].generation, span),
                  COUNT_OF(found) - 1)] |= branch->curve.points[i].marks;
  for (int32_t x = 0; x < min_i32(line.width, COUNT_OF(found)); x++)
    for (size_t k = 0; k < COUNT_OF(marks); k++)
      if ((found[x] & marks[k].mark) != 0)
        pane_put(line, x, 0, marks[k].glyph, INKED(marks[k].ink));
  for (size_t i = 0; i < branch->edit_count; i++)
    pane_put(line, column_of(line, branch->edits[i].at.generation, span), 0, L'◆', BOLD(INK_ONE));
  for (size_t i = 0; i < timeline->bookmark_count; i++)
    if (timeline->bookmarks[i].branch == timeline->current)
      pane_put(line, column_of(line, timeline->bookmarks[i].at.generation, span), 0, '#',
               BOLD(INK_TEXT));
}

// Draws one key, ending at `right`, and returns where it begins.
static int32_t add_key(Pane pane, int32_t right, uint32_t glyph, Ink ink, const char *name) {
  const int32_t x = pane_print_right(pane, right, 0, INKED(INK_DIM), " %s ", name) - 1;
  pane_put(pane, x, 0, glyph, INKED(ink));
  return x;
}

// Keys every mark that the run has, and returns the columns that this takes.
static int32_t draw_key(const Scene *scene, Pane pane) {
  const Timeline *timeline = scene->timeline;
  const Branch *branch = timeline_branch(timeline);
  bool bookmarked = false;
  for (size_t i = 0; i < timeline->bookmark_count; i++)
    bookmarked |= timeline->bookmarks[i].branch == timeline->current;
  uint32_t seen = 0;
  for (size_t i = 0; i < branch->curve.count; i++) seen |= branch->curve.points[i].marks;
  int32_t right = pane.width;
  if (bookmarked) right = add_key(pane, right, '#', INK_TEXT, "bookmark");
  if (branch->edit_count > 0) right = add_key(pane, right, L'◆', INK_ONE, "edit");
  for (size_t k = COUNT_OF(marks); k-- > 0;)
    if ((seen & marks[k].mark) != 0)
      right = add_key(pane, right, marks[k].glyph, marks[k].ink, marks[k].name);
  return pane.width - right;
}

void ruler_draw(const Scene *scene, Pane pane) {
  const uint64_t frontier = timeline_branch(scene->timeline)->frontier.generation,
                 cursor = scene->moment->at.generation;
  uint64_t span = 10;
  while (span < frontier)
    span = span % 3 == 0                               ? span * 5 / 3
           : number_exact((double)span).text[0] == '2' ? span * 3 / 2
                                                       : span * 2;
  span = max_u64(min_u64(span, max_u64(scene->run->setup.limits.generations, frontier)), 1);
  const int32_t right = pane_print_right(pane, pane.width - draw_key(scene, pane), 0,
                                         INKED(INK_DIM), " %s  ", number_grouped(span).text);
  const Pane line = pane_part(pane, pane_text(pane, 1, 0, INKED(INK_DIM), "0 "), 0, right - 3, 1);
  for (int32_t x = 0; x < line.width; x++) {
    pane_put(line, x, 0,
             x <= column_of(line, cursor, span)     ? L'━'
             : x <= column_of(line, frontier, span) ? L'─'
                                                    : L'╌',
             INKED(x <= column_of(line, frontier, span) ? INK_DIM : INK_FAINT));
    pane_spot(pane_part(line, x, 0, 1, 1), SPOT_GENERATION,
              (uint32_t)((double)x / max_i32(line.width - 1, 1) * (double)span + 0.5));
  }
  draw_marks(scene, line, span);
  pane_put(line, column_of(line, cursor, span), 0, L'●', BOLD(INK_ACCENT));
}

void tabs_draw(const Scene *scene, Pane border) {
  int32_t needed = 0, x = 0;
  for (uint32_t i = 0; i < SCREEN_COUNT; i++)
    needed += screen_applies(i, scene) ? pane_measure(border, screen_name(i, false)) + 4 : 0;
  for (uint32_t i = 0; i < SCREEN_COUNT; i++) {
    if (!screen_applies(i, scene)) continue;
    const bool current = i == scene->controls->screen;
    const int32_t start = x;
    x = pane_print(border, x, 0, (Style){INK_ACCENT, .bold = true, .reverse = current}, " %u",
                   i + 1);
    if (current || border.width >= 70)
      x = pane_print(border, x, 0,
                     current ? (Style){INK_ACCENT, .bold = true, .reverse = true} : INKED(INK_DIM),
                     " %s ", screen_name(i, needed > border.width));
    pane_spot(pane_part(border, start, 0, x - start, 1), SPOT_SCREEN, i);
  }
}
