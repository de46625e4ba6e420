// The parameters as sliders.
#include <math.h>

#include "algos/operators/edit_list.h"
#include "tui/views/params_schedule.h"
#include "tui/views/screen.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

static void draw_slider(Pane pane, uint32_t index, double share, Style style) {
  const int32_t knob = (int32_t)lround(share * (pane.width - 1));
  for (int32_t x = 0; x < pane.width; x++) {
    uint32_t glyph = x < knob ? L'━' : L'─';
    if (x == knob) glyph = L'●';
    pane_put(pane, x, 0, glyph, x <= knob ? style : INKED(INK_FAINT));
    // A click carries both the parameter and the step along its slider.
    const uint32_t step = (uint32_t)(x * SLIDER_STEPS / max_i32(pane.width - 1, 1));
    pane_spot(pane_part(pane, x, 0, 1, 1), SPOT_SLIDER, index * (SLIDER_STEPS + 1) + step);
  }
}

// A parameter that follows a formula has two more lines: the formula, and its plot.
enum { SCHEDULE_LINES = 3 };

static int32_t lines_of(const Scene *scene, uint32_t index) {
  const Setup *setup = &scene->run->setup;
  const bool follows = scene_setting(scene, index).formula != NULL;
  return follows && setup_uses(setup, &setup->algorithm->params[index]) ? SCHEDULE_LINES : 1;
}

// The words "now" and "clamped" are in the inks that the plot gives them.
static void draw_schedule(const Scene *scene, Pane rows, uint32_t index, Style style) {
  const int32_t start =
      pane_print_right(rows, rows.width, 0, style, "%s", schedule_value_text(scene, index).text);
  if (schedule_shows_clamped(scene, index))
    pane_print_right(rows, start, 0, BOLD(INK_ONE), " clamped ");
  else
    pane_print_right(rows, start, 0, BOLD(INK_ACCENT),
                     isnan(scene->controls->pending[index]) ? " now " : " first ");
  pane_print(rows, 3, 1, style, "= %s", formula_text(scene_setting(scene, index).formula));
  schedule_draw_plot(scene, pane_part(rows, 3, 2, rows.width - 3, 1), index);
}

// Scrolls on from the usual place until all the lines of the chosen parameter are in sight.
static uint32_t first_shown(const Scene *scene, uint32_t chosen, uint32_t count, int32_t height) {
  uint32_t first = scroll_to(chosen, (uint32_t)height, count);
  int32_t lines = 0;
  for (uint32_t i = first; i <= chosen; i++) lines += lines_of(scene, i);
  for (; lines > height && first < chosen; first++) lines -= lines_of(scene, first);
  return first;
}

static void draw_row(const Scene *scene, Pane row, uint32_t index, int32_t name_width) {
  enum { VALUE_WIDTH = 8 };
  const ParamSpec *spec = &scene->run->setup.algorithm->params[index];
  const Setting setting = scene_setting(scene, index);
  const double value = setting.value;
  const bool waits = !isnan(scene->controls->pending[index]);
  const bool changed = !settings_equal(setting, setup_setting(&scene->run->setup, index));
  Style style = changed ? BOLD(INK_ACCENT) : PLAIN;
  if (waits) style = BOLD(INK_ONE); // for a restart
  // One that another has switched off is grey, and can still be set.
  const bool idle = scene_why_idle(scene, index).text[0] != '\0';
  if (idle && !waits) style = INKED(INK_DIM);
  const Style name = INKED(idle ? INK_DIM : INK_TEXT);
  Style lit = INKED(idle ? INK_DIM : INK_ACCENT);
  const bool symbols = !row.canvas->look.ascii;
  pane_spot(row, SPOT_PARAM, index);
  if (symbols && spec->symbol != NULL) pane_text(row, 0, 0, lit, spec->symbol);
  if (!setup_uses(&scene->run->setup, spec)) {
    pane_text(row, symbols ? 3 : 0, 0, INKED(INK_DIM), spec->name);
    pane_print_right(row, row.width, 0, INKED(INK_DIM), "unused");
    return;
  }
  const int32_t end =
      pane_print(row, symbols ? 3 : 0, 0, name, "%s%s", spec->name, spec->restart ? "*" : "");
  if (setting.formula != NULL) {
    draw_schedule(scene, row, index, style);
    return;
  }
  const int32_t start =
      pane_print_right(row, row.width, 0, style, "%s", param_format(spec, value).text);
  const int32_t left = max_i32(end, name_width) + 1;
  if (spec->type == PARAM_SWITCH || spec->type == PARAM_CHOICE) return;
  if (waits) lit = INKED(INK_ONE);
  draw_slider(pane_part(row, left, 0, min_i32(row.width - VALUE_WIDTH, start - 1) - left, 1), index,
              param_to_fraction(spec, value), lit);
}

static int32_t count_rows(const Scene *scene) {
  int32_t rows = 0;
  for (uint32_t i = 0; i < table_listed_params(scene->run->setup.algorithm); i++)
    rows += lines_of(scene, i);
  return rows;
}

// What the chosen parameter does, if all of that fits.
static void draw_help(const ParamSpec *spec, Pane pane) {
  const Text help =
      text_of(EMPHASIS "%s" EMPHASIS "\n%s.\n%s; default %s.", spec->name, spec->help,
              param_describe_range(spec).text, param_format(spec, spec->initial).text);
  if (pane_count_lines(pane, help.text) <= pane.height)
    pane_wrap(pane, 0, INKED(INK_DIM), help.text);
}

static void draw(const Scene *scene, Pane pane) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  const uint32_t count = table_listed_params(algorithm);
  const uint32_t chosen = scene_row(scene, STEER_PARAMS, count, 0);
  const uint32_t first = first_shown(scene, chosen, count, pane.height);
  int32_t name_width = 0;
  bool waits = false;
  for (uint32_t i = 0; i < count; i++) {
    if (algorithm->params[i].type < PARAM_SWITCH)
      name_width = max_i32(name_width, 3 + pane_measure(pane, algorithm->params[i].name) +
                                           algorithm->params[i].restart);
    waits |= !isnan(scene->controls->pending[i]);
  }
  // On the Tune screen it matters from when a change holds.
  const uint64_t generation = scene->moment->at.generation;
  const bool tuning = scene->controls->screen == SCREEN_TUNE && generation > 0;
  const bool midway = tuning && moment_stop_reason(scene->moment) == STOP_NONE;
  if (midway)
    pane_title(pane, "Parameters from gen %s", number_grouped(generation).text);
  else
    pane_title(pane, "Parameters%s", tuning ? " from gen 0" : "");
  uint32_t next = first;
  for (int32_t y = 0; next < count && y < pane.height; next++) {
    const int32_t lines = lines_of(scene, next);
    draw_row(scene, pane_part(pane, 0, y, pane.width, lines), next,
             min_i32(name_width, pane.width - 13));
    if (scene->focused && next == chosen) pane_choose_row(pane, y);
    y += lines;
  }
  // On this screen the caption is busy with the verdict.
  const int32_t below = count_rows(scene) + 1;
  if (scene->controls->screen == SCREEN_TUNE && below < pane.height)
    draw_help(&algorithm->params[chosen],
              pane_part(pane, 1, below, pane.width - 2, pane.height - below));
  Text hidden = {0};
  if (first > 0) text_add(&hidden, " ▲%u", first);
  if (next < count) text_add(&hidden, " ▼%u", count - next);
  if (waits)
    pane_print(pane_border(pane, false), 0, 0, BOLD(INK_ONE), " r restarts with these%s ",
               hidden.text);
  else if (midway)
    pane_footer(pane, "Home: from gen 0%s", hidden.text);
  else
    pane_footer(pane, "* needs a restart%s", hidden.text);
}

const View params_view = {
    .name = "params", .draw = draw, .rows = count_rows, .steer = STEER_PARAMS};
