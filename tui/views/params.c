// The parameters as sliders.
#include <math.h>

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

static void draw_row(const Scene *scene, Pane row, uint32_t index, int32_t name_width) {
  enum { VALUE_WIDTH = 8 };
  const ParamSpec *spec = &scene->run->setup.algorithm->params[index];
  const double value = scene_param(scene, index);
  const bool waits = value != scene->run->state->params[index];
  const bool changed = value != scene->run->setup.params[index];
  Style style = changed ? BOLD(INK_ACCENT) : PLAIN;
  if (waits) style = BOLD(INK_ONE); // for a restart
  const bool symbols = !row.canvas->look.ascii;
  pane_spot(row, SPOT_PARAM, index);
  if (symbols && spec->symbol != NULL) pane_text(row, 0, 0, INKED(INK_ACCENT), spec->symbol);
  if (!setup_uses(&scene->run->setup, spec)) {
    pane_text(row, symbols ? 3 : 0, 0, INKED(INK_DIM), spec->name);
    pane_print_right(row, row.width, 0, INKED(INK_DIM), "unused");
    return;
  }
  const int32_t end =
      pane_print(row, symbols ? 3 : 0, 0, PLAIN, "%s%s", spec->name, spec->restart ? "*" : "");
  const int32_t start =
      pane_print_right(row, row.width, 0, style, "%s", param_format(spec, value).text);
  const int32_t left = max_i32(end, name_width) + 1;
  if (spec->type == PARAM_SWITCH || spec->type == PARAM_CHOICE) return;
  draw_slider(pane_part(row, left, 0, min_i32(row.width - VALUE_WIDTH, start - 1) - left, 1), index,
              param_to_fraction(spec, value), INKED(waits ? INK_ONE : INK_ACCENT));
}

static void draw(const Scene *scene, Pane pane) {
  const Algorithm *algorithm = scene->run->setup.algorithm;
  const uint32_t count = table_listed_params(algorithm);
  const uint32_t chosen = scene_row(scene, STEER_PARAMS, count, 0);
  const uint32_t first = scroll_to(chosen, (uint32_t)pane.height, count);
  int32_t name_width = 0;
  bool waits = false;
  for (uint32_t i = 0; i < count; i++) {
    if (algorithm->params[i].type < PARAM_SWITCH)
      name_width = max_i32(name_width, 3 + pane_measure(pane, algorithm->params[i].name) +
                                           algorithm->params[i].restart);
    waits |= scene_param(scene, i) != scene->run->state->params[i];
  }
  pane_title(pane, "Parameters");
  for (uint32_t i = first; i < min_u32(count, first + (uint32_t)pane.height); i++)
    draw_row(scene, pane_part(pane, 0, (int32_t)(i - first), pane.width, 1), i,
             min_i32(name_width, pane.width - 14));
  if (scene->focused) pane_choose_row(pane, (int32_t)(chosen - first));
  Text hidden = {0};
  if (first > 0) text_add(&hidden, " ▲%u", first);
  if (first + (uint32_t)pane.height < count)
    text_add(&hidden, " ▼%u", count - first - (uint32_t)pane.height);
  if (waits)
    pane_print(pane_border(pane, false), 0, 0, BOLD(INK_ONE), " r restarts with these%s ",
               hidden.text);
  else
    pane_footer(pane, "* needs a restart%s", hidden.text);
}

const View params_view = {.name = "params", .draw = draw, .steer = STEER_PARAMS};
