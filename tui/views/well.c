// The potential well from which one coordinate of a QPSO particle is drawn.
#include <math.h>

#include "algos/engine/method.h"
#include "tui/draw/legend.h"
#include "tui/draw/plot.h"
#include "tui/views/view.h"

static bool applies(const Scene *scene) {
  return scene->run->roles[ROLE_CENTRE] != NULL && scene->run->roles[ROLE_GUIDE_POINTS] != NULL;
}

// Just after a jump it shows the well that was used; else the next, centred midway from L to G.
static void draw(const Scene *scene, Pane pane) {
  const Run *run = scene->run;
  const uint32_t who = scene->controls->who, d = scene->controls->where;
  const Field *guides = run->roles[ROLE_GUIDE_POINTS];
  const double own = field_reals(guides, who)[d],
               global = field_reals(
                   guides, run_best_of(run, run->roles[ROLE_GUIDE_VALUES]->reals, guides->rows))[d];
  const double mean = run->roles[ROLE_CENTRE]->reals[d], x = inspect_coordinate(run, who, d);
  const Entry *last = scene->journal != NULL ? scene_last(scene, &scene->journal->moves) : NULL;
  const JumpEvent *jump = last != NULL && position_compare(position_whole(last->at),
                                                           position_whole(scene->moment->at)) == 0
                              ? &last->event.jump
                              : NULL;
  const double centre = jump != NULL ? jump->centre : (own + global) / 2,
               width = jump != NULL ? jump->width : inspect_param(run, "alpha", 1) * fabs(mean - x);
  const struct {
    double at;
    uint32_t glyph;
    Ink ink;
    const char *name;
  } marks[] = {{mean, 'M', INK_RIVAL, "mean"},
               {own, 'L', INK_GOOD, "own"},
               {global, 'G', INK_ONE, "best"},
               {jump != NULL ? jump->old_x : NAN, L'×', INK_BAD, "was"},
               {x, L'●', INK_ACCENT, "now"}};
  const int32_t title_end = pane_title(pane, "%s of x%u, particle %u",
                                       jump != NULL ? "Well" : "Next well", d + 1, who + 1);
  if (isnan(run->state->best_value) || pane.height < 3) {
    pane_note(pane, "There is no well until the particles have values.");
    return;
  }
  Axis across = axis_empty();
  for (size_t i = 0; i < COUNT_OF(marks); i++) axis_include(&across, marks[i].at);
  axis_include(&across, centre - 3 * width);
  axis_include(&across, centre + 3 * width);
  axis_settle(&across, false);
  Legend legend = {0};
  legend_list(&legend, 'A', BOLD(INK_TEXT), "centre");
  for (size_t i = 0; i < COUNT_OF(marks); i++)
    if (!isnan(marks[i].at))
      legend_list(&legend, marks[i].glyph, BOLD(marks[i].ink), marks[i].name);
  legend_list(&legend, L'▆', INKED(INK_FAINT), "relative chance");
  const Plot plot =
      plot_begin(legend_draw(&legend, pane, title_end), across, axis_between(0, 1), NULL, false);
  for (int32_t column = 0; column < plot.area.width; column++) {
    const double at = across.low + (column + 0.5) / plot.area.width * (across.high - across.low);
    plot_bar(&plot, column, exp(-fabs(at - centre) / width), INKED(INK_FAINT));
  }
  plot_mark(&plot, centre, 1, 'A', BOLD(INK_TEXT));
  for (size_t i = 0; i < COUNT_OF(marks); i++) {
    if (isnan(marks[i].at)) continue;
    dots_mark(plot.area, plot_x(&plot, marks[i].at),
              dots_height(plot.area) -
                  4.0 * min_i32((int32_t)(COUNT_OF(marks) - 1 - i), plot.area.height - 2),
              marks[i].glyph, BOLD(marks[i].ink));
  }
}

const View well_view = {
    .name = "well", .applies = applies, .draw = draw, .steer = STEER_QBIT, .reads_journal = true};
