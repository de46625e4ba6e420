// The potential well from which one coordinate of a QPSO particle is drawn.
#include <math.h>

#include "algos/engine/method.h"
#include "tui/draw/legend.h"
#include "tui/draw/plot.h"
#include "tui/views/view.h"

static bool applies(const Scene *scene) {
  return scene->run->roles[ROLE_CENTRE] != NULL && scene->run->roles[ROLE_GUIDE_POINTS] != NULL;
}

enum { LANDMARKS = 5 };

typedef struct {
  double at; // NaN if it is not shown
  uint32_t glyph;
  Ink ink;
  const char *name;
} Landmark;

typedef struct {
  bool used; // by the jump that was just made
  double centre;
  double width;
  double lower; // the walls of the box
  double upper;
  Landmark marks[LANDMARKS];
} Well;

// Just after a jump, the well that was used; else the next, centred midway from L to G.
static Well well_of(const Scene *scene) {
  const Run *run = scene->run;
  const uint32_t who = scene->controls->who;
  const uint32_t d = scene->controls->where;
  const Field *guides = run->roles[ROLE_GUIDE_POINTS];
  const uint32_t leader = run_best_of(run, run->roles[ROLE_GUIDE_VALUES]->reals, guides->rows);
  const double own = field_reals(guides, who)[d];
  const double global = field_reals(guides, leader)[d];
  const double mean = run->roles[ROLE_CENTRE]->reals[d];
  const double x = inspect_coordinate(run, who, d);
  const Event *move = scene_move(scene);
  const double was = move != NULL ? move->jump.old_x : NAN;
  const Traits traits = inspect_traits(run);
  const double midway = (own + global) / 2;
  const double origin = traits.mean_centred ? mean : midway;
  Well well = {.used = move != NULL,
               .centre = midway,
               .lower = run->problem->lower[d],
               .upper = run->problem->upper[d],
               .width = traits.alpha * fabs(origin - x),
               .marks = {{.at = mean, .glyph = 'M', .ink = INK_RIVAL, .name = "mean"},
                         {.at = own, .glyph = 'L', .ink = INK_GOOD, .name = "own"},
                         {.at = global, .glyph = 'G', .ink = INK_ONE, .name = "best"},
                         {.at = was, .glyph = L'×', .ink = INK_BAD, .name = "was"},
                         {.at = x, .glyph = L'●', .ink = INK_ACCENT, .name = "now"}}};
  if (!traits.mean_centred) well.marks[0].at = NAN; // M plays no part
  if (well.used) {
    well.centre = move->jump.centre;
    well.width = move->jump.width;
  }
  return well;
}

static Axis axis_of(const Well *well) {
  Axis across = axis_empty();
  for (size_t i = 0; i < LANDMARKS; i++) axis_include(&across, well->marks[i].at);
  axis_include(&across, well->centre - 3 * well->width);
  axis_include(&across, well->centre + 3 * well->width);
  axis_settle(&across, false);
  return across;
}

// Quiet, so that the marks on it stand out.
static Ink ink_of_chance(Pane pane) {
  const Look *look = &pane.canvas->look;
  return look->depth == COLOURS_RICH && !look->ascii ? INK_BAND : INK_FAINT;
}

static Legend legend_of(const Well *well, Axis across, Ink chance) {
  Legend legend = {0};
  legend_list(&legend, 'A', BOLD(INK_TEXT), "centre");
  for (const Landmark *mark = well->marks; mark < well->marks + LANDMARKS; mark++)
    if (!isnan(mark->at)) legend_list(&legend, mark->glyph, BOLD(mark->ink), mark->name);
  legend_list(&legend, L'▆', INKED(chance), "chance");
  if (across.low < well->lower || across.high > well->upper)
    legend_list(&legend, L'▆', INKED(INK_BAD), "outside the box");
  return legend;
}

// Each has a line of its own, so that none hides another.
static void draw_landmarks(const Plot *plot, const Well *well) {
  for (int32_t i = 0; i < LANDMARKS; i++) {
    const Landmark *mark = &well->marks[i];
    if (isnan(mark->at)) continue;
    const int32_t lines_up = min_i32(LANDMARKS - 1 - i, plot->area.height - 2);
    dots_mark(plot->area, plot_x(plot, mark->at), dots_height(plot->area) - 4.0 * lines_up,
              mark->glyph, BOLD(mark->ink));
  }
}

static void draw(const Scene *scene, Pane pane) {
  const Well well = well_of(scene);
  const int32_t title_end =
      pane_title(pane, "%s of x%u, particle %u", well.used ? "Well" : "Next well",
                 scene->controls->where + 1, scene->controls->who + 1);
  if (isnan(scene->run->state->best_value) || pane.height < 3) {
    pane_note(pane, "There is no well until the particles have values.");
    return;
  }
  const Axis across = axis_of(&well);
  const Ink chance = ink_of_chance(pane);
  const Legend legend = legend_of(&well, across, chance);
  const Plot plot =
      plot_begin(legend_draw(&legend, pane, title_end), across, axis_between(0, 1), NULL, false);
  for (int32_t column = 0; column < plot.area.width; column++) {
    const double at = across.low + (column + 0.5) / plot.area.width * (across.high - across.low);
    const Ink ink = at >= well.lower && at <= well.upper ? chance : INK_BAD;
    plot_bar(&plot, column, exp(-fabs(at - well.centre) / well.width), INKED(ink));
  }
  plot_mark(&plot, well.centre, 1, 'A', BOLD(INK_TEXT));
  draw_landmarks(&plot, &well);
}

const View well_view = {
    .name = "well", .applies = applies, .draw = draw, .steer = STEER_QBIT, .reads_journal = true};
