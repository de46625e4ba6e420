// This run against its rivals: side by side, and on one plot.
#include "tui/draw/legend.h"
#include "tui/views/series.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

static const wchar_t markers[MOST_RIVALS + 2] = L"●■▲◆";

// The four stay apart without red against green. The last is the heat's blue, since the blue of
// the roles would then pass for the accent.
static Style style_of(Pane pane, size_t index) {
  static const Ink inks[MOST_RIVALS] = {INK_ACCENT, INK_ONE, INK_TEXT};
  if (index < MOST_RIVALS) return BOLD(inks[index]);
  const Look *look = &pane.canvas->look;
  if (look->depth != COLOURS_RICH) return BOLD(INK_RIVAL);
  return BOLD(ink_of_heat(look->light ? 0.125 : 0.25));
}

static const Timeline *runner(const Scene *scene, size_t index) {
  return index == 0 ? scene->timeline : scene->race->rivals[index - 1].timeline;
}

static const char *name_of(const Scene *scene, size_t index) {
  if (index > 0) return scene->race->rivals[index - 1].name;
  return scene->timeline->branch_count > 1 ? timeline_branch(scene->timeline)->name
                                           : scene->run->setup.algorithm->name;
}

static void draw_race(const Scene *scene, Pane pane) {
  const size_t count = scene->race->count + 1;
  SeriesFrame frame = series_frame(scene->run->problem, !scene->controls->swap_axis);
  Text labels[MOST_RIVALS + 1] = {0};
  Legend legend = {0};
  for (size_t i = 0; i < count; i++) {
    const Timeline *timeline = runner(scene, i);
    series_include(&frame, &timeline_branch(timeline)->curve, series_count_past(timeline),
                   SERIES_BEST);
    series_include_cursor(&frame, timeline);
    text_add(&labels[i], "%s %s", name_of(scene, i),
             number_short(timeline->moment.run->state->best_value, 3).text);
    legend_list(&legend, (uint32_t)markers[i], style_of(pane, i), labels[i].text);
  }
  series_settle(&frame, scene->run->problem);
  const int32_t title_end = pane_title(pane, "Race. %s", series_title(&frame).text);
  const Plot plot =
      series_begin(&frame, scene->run->problem, legend_draw(&legend, pane, title_end));
  for (size_t i = count; i-- > 0;)
    series_draw_past(&frame, &plot, runner(scene, i), style_of(pane, i));
  for (size_t i = 0; i < count; i++)
    series_mark_cursor(&frame, &plot, runner(scene, i), (uint32_t)markers[i], style_of(pane, i));
}

static void draw_runner(const Scene *scene, Pane pane, size_t index) {
  const Timeline *timeline = runner(scene, index);
  Controls controls = *scene->controls;
  Scene own = {.timeline = timeline,
               .moment = &timeline->moment,
               .run = timeline->moment.run,
               .controls = &controls,
               .live = scene->live,
               .leaderboard = scene->leaderboard,
               .race = scene->race};
  // A rival with another encoding shows the same variable, from its first Q-bit.
  if (index > 0 && own.run->encoding.columns != scene->run->encoding.columns)
    controls.where = run_variable_of(scene->run, controls.where) *
                     (own.run->encoding.scales != NULL ? own.run->encoding.columns : 1);
  controls.who = min_u32(controls.who, inspect_individuals(own.run) - 1);
  controls.where = min_u32(controls.where, run_places(own.run) - 1);

  // The runner's name takes the border, so the first row serves as one for the view's title and
  // keys.
  Pane below = pane_part(pane, 0, 1, pane.width, pane.height - 1);
  below.framed = pane.framed;
  view_of_state(&own)->draw(&own, below);
  const Pane border = pane_border(pane, true);
  const State *state = own.run->state;
  const int32_t name_end =
      pane_print(border, 0, 0, style_of(pane, index), " %s ", name_of(scene, index));
  pane_print(border, name_end, 0, INKED(INK_DIM), "gen %s, best %s ",
             number_grouped(state->generation).text, words_number(state->best_value).text);
}

static bool has_rival(const Scene *scene) { return scene->race->count > 0; }
static void draw_own(const Scene *scene, Pane pane) { draw_runner(scene, pane, 0); }
static void draw_rival(const Scene *scene, Pane pane) { draw_runner(scene, pane, 1); }

const View race_view = {.name = "race", .draw = draw_race, .steer = STEER_TIME};
const View own_view = {.name = "own", .draw = draw_own, .steer = STEER_QBIT};
const View rival_view = {.name = "rival", .applies = has_rival, .draw = draw_rival};
