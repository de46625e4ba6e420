// Presentation mode's row of large numbers.
#include <inttypes.h>
#include <math.h>

#include "base/infeasible.h"
#include "tui/draw/digits.h"
#include "tui/views/chrome.h"

enum { GAP = 3, MOST_DIGITS = 5, LEAST_DIGITS = 3, HUGE_WIDTH = 140, HUGE_HEIGHT = 30 };
enum { LEAST_WIDTH = 60, LEAST_PANEL_HEIGHT = 12 };

typedef struct {
  const char *name;
  Text detail; // above the name
  Text number;
  Ink ink;
} Headline;

int32_t banner_height(int32_t width, int32_t height) {
  if (width >= HUGE_WIDTH && height >= HUGE_HEIGHT) return digits_height(DIGITS_HUGE) + 2;
  const int32_t rows = digits_height(DIGITS_LARGE);
  return width >= LEAST_WIDTH && height - rows >= LEAST_PANEL_HEIGHT ? rows : 0;
}

static Headline best_of(const Scene *scene, int32_t digits) {
  const double best = scene->run->state->best_value;
  Headline headline = {.name = "best", .number = text_of("-"), .ink = INK_ACCENT};
  if (is_infeasible(best))
    return (Headline){.name = "infeasible by",
                      .number =
                          text_of("%s", number_short(infeasible_by(best), min_i32(digits, 4)).text),
                      .ink = INK_BAD};
  if (isfinite(best)) headline.number = text_of("%s", number_short(best, digits).text);
  return headline;
}

// The selected Q-bit, as the heatmap has it; with no Q-bits, how far the run has converged.
static Headline state_of(const Scene *scene) {
  if (!scene_has_qbits(scene))
    return (Headline){.name = "convergence",
                      .number = text_of("%.2f", moment_convergence(scene->moment)),
                      .ink = INK_GOOD};
  const Controls *controls = scene->controls;
  const bool is_mean = controls->matrix == MATRIX_MEAN && inspect_individuals(scene->run) > 1;
  const uint32_t who = is_mean ? NO_INDEX : controls->who;
  const double probability = inspect_probability(scene->run, who, controls->where);
  return (Headline){.name = is_mean ? "mean P(1)" : "P(1)",
                    .detail =
                        text_of("%s", encoding_name(&scene->run->encoding, controls->where).text),
                    .number = text_of("%.2f", probability),
                    .ink = INK_ONE};
}

static int32_t label_width(Pane pane, const Headline *headline) {
  return max_i32(pane_measure(pane, headline->name), pane_measure(pane, headline->detail.text));
}

static int32_t width_of(Pane pane, DigitSize size, const Headline *headline) {
  return label_width(pane, headline) + 1 + digits_width(size, headline->number.text);
}

// A number is drawn whole or not at all, as a part of one would be another number.
static void draw_headline(Pane pane, int32_t x, DigitSize size, const Headline *headline) {
  if (x + width_of(pane, size, headline) > pane.width) return;
  const int32_t right = x + label_width(pane, headline);
  const int32_t bottom = digits_height(size) - 1;
  pane_print_right(pane, right, bottom - 1, INKED(INK_DIM), "%s", headline->detail.text);
  pane_print_right(pane, right, bottom, BOLD(headline->ink), "%s", headline->name);
  digits_draw(pane, right + 1, size, BOLD(headline->ink), headline->number.text);
}

void banner_draw(const Scene *scene, Pane pane) {
  const DigitSize size = pane.height > digits_height(DIGITS_HUGE) ? DIGITS_HUGE : DIGITS_LARGE;
  const int32_t rows = digits_height(size);
  pane = pane_part(pane, 1, (pane.height - rows) / 2, pane.width - 2, rows);
  const Headline generation = {
      .name = "gen", .number = text_of("%" PRIu64, scene->moment->at.generation), .ink = INK_TEXT};
  const Headline state = state_of(scene);
  const int32_t left = width_of(pane, size, &generation) + GAP;
  const int32_t state_x = pane.width - width_of(pane, size, &state);

  // Where room is short, the best gives up digits, and then the third number gives way.
  int32_t digits = MOST_DIGITS;
  Headline best = best_of(scene, digits);
  while (digits > LEAST_DIGITS && left + width_of(pane, size, &best) + GAP > state_x)
    best = best_of(scene, --digits);
  const int32_t last_x = state_x - GAP - width_of(pane, size, &best);
  draw_headline(pane, 0, size, &generation);
  // It keeps to one place while it can, so that it does not jump about in play.
  draw_headline(pane, max_i32(left, min_i32(pane.width * 3 / 10, last_x)), size, &best);
  if (left <= last_x) draw_headline(pane, state_x, size, &state);
}
