#include "tui/views/chrome.h"

#include <inttypes.h>
#include <math.h>

#include "tui/views/screen.h"
#include "tui/words/words.h"

static bool is_narrow(Pane header) { return header.width < 90; }
static int32_t gap_of(Pane header) { return is_narrow(header) ? 2 : 4; }

// Returns where the next figure begins. Once one does not fit, none does.
static int32_t add_figure(Pane pane, int32_t x, const char *name, const char *value, Ink ink) {
  if (x + pane_measure(pane, name) + pane_measure(pane, value) + 1 > pane.width) return pane.width;
  x = pane_print(pane, x, 1, INKED(INK_DIM), "%s ", name);
  return pane_text(pane, x, 1, BOLD(ink), value) + gap_of(pane);
}

static void draw_name(const Scene *scene, Pane line) {
  const Run *run = scene->run;
  const Algorithm *algorithm = run->setup.algorithm;
  Text rest = text_of(" · %s · seed %" PRIu64, run->problem->title, run->setup.seed);
  if (scene->timeline->branch_count > 1)
    text_add(&rest, " · %s", timeline_branch(scene->timeline)->name);
  const bool roomy =
      pane_measure(line, algorithm->title) + pane_measure(line, rest.text) <= line.width;
  const int32_t x =
      pane_text(line, 0, 0, BOLD(INK_ACCENT), roomy ? algorithm->title : algorithm->name);
  pane_text(line, x, 0, PLAIN, rest.text);
}

static int32_t add_counters(const Scene *scene, Pane pane, int32_t x) {
  const Run *run = scene->run;
  // Reading every gauge of a large run would slow each frame, for at most one counter.
  const bool is_large = inspect_individuals(run) > 1 && run->state_size >= 200000;
  if (run->setup.algorithm->gauges == NULL || is_large) return x;
  Gauge gauges[GAUGE_MOST];
  const size_t count = scene_gauges(scene, gauges);
  for (const Gauge *gauge = gauges; gauge < gauges + count; gauge++) {
    if (!gauge->counter) continue;
    const Text reading = text_of("%.0f/%.0f", gauge->value, gauge->most);
    x = add_figure(pane, x, gauge->label, reading.text, gauge->value > 0 ? INK_ONE : INK_TEXT);
  }
  return x;
}

static void draw_figures(const Scene *scene, Pane pane) {
  const State *state = scene->run->state;
  const NumberText best = number_short(state->best_value, is_narrow(pane) ? 5 : 7);
  const Text convergence = text_of("%.2f", moment_convergence(scene->moment));
  int32_t x = pane_print(pane, 1, 1, BOLD(INK_TEXT), "gen %" PRIu64, scene->moment->at.generation);
  x += gap_of(pane);
  x = add_figure(pane, x, "evaluations", number_grouped(state->evaluations).text, INK_TEXT);
  x = add_figure(pane, x, "best", isnan(state->best_value) ? "-" : best.text, INK_ACCENT);
  x = add_figure(pane, x, "convergence", convergence.text, INK_GOOD);
  x = add_counters(scene, pane, x);
  if (moment_saw(scene->moment, EVENT_NOT) && x + 4 <= pane.width)
    pane_text(pane, x, 1, (Style){.ink = INK_BAD, .bold = true, .reverse = true}, "NOT");
}

void header_draw(const Scene *scene, Pane pane, const char *status, Style status_style) {
  pane_fill(pane, ' ', PLAIN);
  const int32_t status_x = pane_print_right(pane, pane.width - 1, 0, status_style, "%s", status);
  draw_name(scene, pane_part(pane, 1, 0, status_x - 2, 1));
  draw_figures(scene, pane);
}

enum { MOST_LETTERS = 8 };

typedef struct {
  Mark mark;
  uint32_t glyph;
  Ink ink;
  const char *name;
  uint32_t crowd_glyph; // for when there are many; 0 if there cannot be
  bool stretches;       // in a crowd, it covers its generation's whole length
} RulerMark;

static const RulerMark marks[] = {
    {.mark = MARK_ENTANGLED,
     .glyph = 'e',
     .ink = INK_GOOD,
     .name = "entangled",
     .crowd_glyph = L'═',
     .stretches = true},
    {.mark = MARK_MIGRATION,
     .glyph = 'm',
     .ink = INK_RIVAL,
     .name = "migration",
     .crowd_glyph = L'═',
     .stretches = true},
    {.mark = MARK_NOT, .glyph = 'X', .ink = INK_BAD, .name = "NOT", .crowd_glyph = L'┴'},
    {.mark = MARK_STAGE, .glyph = '2', .ink = INK_RIVAL, .name = "phase II"}};

// A crowd of letters would hide the rarer marks, so it is drawn as part of the line.
static bool is_crowd(const Branch *branch, const RulerMark *mark) {
  if (mark->crowd_glyph == 0) return false;
  size_t count = 0;
  for (size_t i = 0; i < branch->curve.count && count <= MOST_LETTERS; i++)
    count += (branch->curve.points[i].marks & mark->mark) != 0;
  return count > MOST_LETTERS;
}

static uint32_t glyph_of(Pane pane, const Branch *branch, const RulerMark *mark) {
  if (!is_crowd(branch, mark)) return mark->glyph;
  // In ASCII a double line would be the same as the line of the past.
  return pane.canvas->look.ascii && mark->stretches ? '~' : mark->crowd_glyph;
}

// With several generations to a column, two crowds would blur each other, so ticks stand alone.
static bool gives_way(const Branch *branch, const RulerMark *mark, bool is_dense) {
  if (!is_dense || !mark->stretches || !is_crowd(branch, mark)) return false;
  for (size_t k = 0; k < COUNT_OF(marks); k++)
    if (!marks[k].stretches && is_crowd(branch, &marks[k])) return true;
  return false;
}

static int32_t column_of(Pane line, uint64_t generation, uint64_t span) {
  return (int32_t)(min_u64(generation, span) * (uint64_t)max_i32(line.width - 1, 0) / span);
}

static bool has_tick(Pane line, int32_t x) {
  const Cell *cell = pane_cell(line, x, 0);
  return cell != NULL && (cell->glyph == L'┴' || cell->glyph == L'╧');
}

static void draw_kind(const Branch *branch, const RulerMark *mark, Pane line, uint64_t span) {
  const bool stretches = mark->stretches && is_crowd(branch, mark);
  const uint32_t glyph = glyph_of(line, branch, mark);
  for (size_t i = 0; i < branch->curve.count; i++) {
    if ((branch->curve.points[i].marks & mark->mark) == 0) continue;
    const uint64_t generation = branch->curve.points[i].generation;
    const int32_t last = column_of(line, generation, span);
    int32_t first = last;
    if (stretches && generation > 0)
      first = min_i32(column_of(line, generation - 1, span) + 1, last);
    for (int32_t x = first; x <= last; x++) {
      const bool joins = stretches && has_tick(line, x);
      pane_put(line, x, 0, joins ? L'╧' : glyph, INKED(mark->ink));
    }
  }
}

// Letters cover crowds, and the user's own marks cover both. Ticks come first, so that a stretch
// can join them.
static void draw_marks(const Scene *scene, Pane line, uint64_t span, bool is_dense) {
  const Timeline *timeline = scene->timeline;
  const Branch *branch = timeline_branch(timeline);
  for (size_t k = COUNT_OF(marks); k-- > 0;)
    if (is_crowd(branch, &marks[k]) && !gives_way(branch, &marks[k], is_dense))
      draw_kind(branch, &marks[k], line, span);
  for (size_t k = 0; k < COUNT_OF(marks); k++)
    if (!is_crowd(branch, &marks[k])) draw_kind(branch, &marks[k], line, span);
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
static int32_t draw_key(const Scene *scene, Pane pane, bool is_dense) {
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
    if ((seen & marks[k].mark) != 0 && !gives_way(branch, &marks[k], is_dense))
      right = add_key(pane, right, glyph_of(pane, branch, &marks[k]), marks[k].ink, marks[k].name);
  return pane.width - right;
}

// The first of 10, 20, 30, 50, 100, 200... that holds the frontier, within the run's limit.
static uint64_t ruler_span(uint64_t frontier, uint64_t limit) {
  static const uint64_t steps[] = {1, 2, 3, 5};
  const uint64_t most = max_u64(max_u64(limit, frontier), 1);
  for (uint64_t decade = 10; decade <= UINT64_MAX / 10; decade *= 10)
    for (size_t i = 0; i < COUNT_OF(steps); i++)
      if (steps[i] * decade >= frontier) return min_u64(steps[i] * decade, most);
  return most;
}

void ruler_draw(const Scene *scene, Pane pane) {
  const uint64_t frontier = timeline_branch(scene->timeline)->frontier.generation;
  const uint64_t span = ruler_span(frontier, scene->run->setup.limits.generations);
  const bool is_dense = span > 2 * (uint64_t)pane.width;
  const int32_t key_x = pane.width - draw_key(scene, pane, is_dense);
  const int32_t right =
      pane_print_right(pane, key_x, 0, INKED(INK_DIM), " %s  ", number_grouped(span).text);
  const int32_t left = pane_text(pane, 1, 0, INKED(INK_DIM), "0 ");
  const Pane line = pane_part(pane, left, 0, right - 3, 1);
  const int32_t cursor_x = column_of(line, scene->moment->at.generation, span);
  const int32_t frontier_x = column_of(line, frontier, span);
  for (int32_t x = 0; x < line.width; x++) {
    if (x <= cursor_x)
      pane_put(line, x, 0, L'━', INKED(INK_DIM));
    else if (x <= frontier_x)
      pane_put(line, x, 0, L'─', INKED(INK_DIM));
    else
      pane_put(line, x, 0, L'╌', INKED(INK_FAINT));
    const double generation = (double)x / max_i32(line.width - 1, 1) * (double)span;
    pane_spot(pane_part(line, x, 0, 1, 1), SPOT_GENERATION, (uint32_t)(generation + 0.5));
  }
  draw_marks(scene, line, span, is_dense);
  pane_put(line, cursor_x, 0, L'●', BOLD(INK_ACCENT));
}

// The columns that the tabs take with their names, and `gap` blanks between them.
static int32_t tabs_width(const Scene *scene, Pane border, bool brief, int32_t gap) {
  int32_t width = 0;
  for (Screen screen = 0; screen < SCREEN_COUNT; screen++)
    if (screen_applies(screen, scene))
      width += pane_measure(border, "1 ") + pane_measure(border, screen_name(screen, brief)) + gap;
  return width;
}

void tabs_draw(const Scene *scene, Pane border) {
  const bool is_tight = tabs_width(scene, border, false, 2) > border.width;
  // Three more blanks: one on each side within the highlight, and one at the end.
  const bool has_names = tabs_width(scene, border, true, 1) + 3 <= border.width;
  int32_t x = 0;
  for (Screen screen = 0; screen < SCREEN_COUNT; screen++) {
    if (!screen_applies(screen, scene)) continue;
    const bool current = screen == scene->controls->screen;
    const Style key = {.ink = INK_ACCENT, .bold = true, .reverse = current};
    const char *name = screen_name(screen, is_tight);
    if (is_tight && current && x > 0) x = pane_text(border, x, 0, PLAIN, " ");
    const int32_t start = x;
    x = pane_print(border, x, 0, key, " %u", screen_number(screen));
    if (current)
      x = pane_print(border, x, 0, key, " %s ", name);
    else if (has_names)
      x = pane_print(border, x, 0, INKED(INK_DIM), " %s%s", name, is_tight ? "" : " ");
    pane_spot(pane_part(border, start, 0, x - start, 1), SPOT_SCREEN, screen);
  }
  if (is_tight && x < border.width) pane_text(border, x, 0, PLAIN, " ");
}
