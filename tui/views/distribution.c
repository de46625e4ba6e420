// The chance of each value of one variable, as its Q-bits imply it: superposition, narrowing.
#include <math.h>

#include "base/text.h"
#include "tui/draw/legend.h"
#include "tui/draw/plot.h"
#include "tui/views/view.h"

enum { TOP_BITS = 12, MOST_BINS = 512, WIDEST_GUTTER = 6 };

static bool applies(const Scene *scene) {
  return scene_has_qbits(scene) && scene->run->encoding.scales != NULL;
}

// Shares a value's chance among the bins that it covers. Counting whole values instead would make
// a comb of an even distribution.
static void spread(double *bins, int32_t count, double centre, double reach, double chance) {
  const double from = clamp_f64(centre - reach, 0, count);
  const double to = clamp_f64(centre + reach, 0, count);
  for (int32_t i = (int32_t)from; i < count && i < to; i++)
    bins[i] += chance * (fmin(to, i + 1) - fmax(from, i)) / (to - from);
}

// Only the top bits matter at this resolution. Returns the chance that lies outside the box.
static double fill_bins(const Scene *scene, uint32_t row, double *bins, int32_t count) {
  const Encoding *encoding = &scene->run->encoding;
  const Scale *scale = &encoding->scales[row];
  const uint32_t top = min_u32(encoding->columns, TOP_BITS);
  const double per_unit = count / (scale->upper - scale->lower);
  const double reach = ldexp(scale->unit, (int)(encoding->columns - top)) * per_unit / 2;
  double chances[1 << TOP_BITS] = {1};
  double outside = 0;
  // Each bit splits the chance of every code so far between its two continuations.
  for (uint32_t k = 0; k < top; k++) {
    const double p =
        inspect_probability(scene->run, scene->controls->who, row * encoding->columns + k);
    for (size_t code = (size_t)1 << k; code-- > 0;) {
      chances[2 * code + 1] = chances[code] * p;
      chances[2 * code] = chances[code] * (1 - p);
    }
  }
  for (uint64_t code = 0; code < UINT64_C(1) << top; code++) {
    const uint64_t whole = code << (encoding->columns - top);
    if (!encoding_fits(encoding, row, whole)) {
      outside += chances[code];
      continue;
    }
    const double centre = (encoding_code_value(encoding, row, whole) - scale->lower) * per_unit;
    spread(bins, count, centre, reach, chances[code]);
  }
  return outside;
}

static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const uint32_t row = run_variable_of(run, scene->controls->where);
  const int32_t count = clamp_i32(pane.width - WIDEST_GUTTER, 1, MOST_BINS);
  double bins[MOST_BINS] = {0};
  double highest = 0.05;
  const double outside = fill_bins(scene, row, bins, count);
  for (int32_t i = 0; i < count; i++) highest = fmax(highest, bins[i]);

  const double *optimum = run->problem->optimum.point;
  const Text repairs = text_of("%.0f%% need repair", 100 * outside);
  Legend legend = {0};
  legend_list(&legend, L'▆', INKED(INK_ACCENT), "chance");
  if (optimum != NULL) legend_list(&legend, L'▼', BOLD(INK_ONE), "optimum");
  if (outside >= 0.005) legend_list(&legend, '+', INKED(INK_DIM), repairs.text);
  const Pane rest = legend_draw(&legend, pane, pane_title(pane, "Where x%u may fall", row + 1));

  // Exactly one column to a bin, so that the bars add up to the whole chance.
  const Axis chance = axis_between(0, highest);
  const int32_t width = plot_gutter(rest, chance) + count;
  Pane fitted = pane_part(rest, 0, 0, width, rest.height);
  fitted.framed = rest.framed;
  const Axis values = axis_between(run->problem->lower[row], run->problem->upper[row]);
  const Plot plot = plot_begin(fitted, values, chance, NULL, false);
  for (int32_t x = 0; x < count; x++) plot_bar(&plot, x, bins[x], INKED(INK_ACCENT));
  if (optimum != NULL) plot_mark(&plot, optimum[row], highest, L'▼', BOLD(INK_ONE));
}

const View distribution_view = {
    .name = "distribution", .applies = applies, .draw = draw, .steer = STEER_QBIT};
