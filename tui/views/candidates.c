// The tuner's current race: a lane for each candidate, as long as the seeds that it has run.
#include <math.h>

#include "tui/draw/legend.h"
#include "tui/views/tuner_report.h"
#include "tui/words/of_tuner.h"

enum { NAME_WIDTH = 10, FIGURES_WIDTH = 18, LEAST_LANE = 16, MOST_LANE = 40 };

Text report_value(const TunerReport *report, const TunerCandidate *candidate, size_t place) {
  const ParamSpec *spec = report_spec(report, place);
  if (candidate->id != TUNER_BASELINE)
    return text_of("%s", param_format(spec, candidate->values[place]).text);
  const Setup *baseline = tuner_baseline(report->tuner);
  return setting_format(spec, setup_setting(baseline, report->view.params[place]));
}

static bool leads(const TunerView *view, const TunerCandidate *candidate) {
  return view->has_leader && view->leader.id == candidate->id;
}

uint32_t scene_candidate(const Scene *scene) {
  const TunerView *view = &scene->tuner->view;
  size_t usual = 0;
  for (size_t i = 0; i < view->field_count; i++)
    if (leads(view, &view->field[i])) usual = i;
  return scene_row(scene, STEER_CANDIDATES, view->field_count, usual);
}

// Where the columns lie.
typedef struct {
  int32_t lane;   // its width, with the mark at its end
  uint32_t seeds; // that fill a lane
  size_t params;  // how many have a column
  int32_t ends[PARAM_MOST];
} Columns;

static Columns columns_for(const TunerReport *report, Pane pane) {
  const TunerView *view = &report->view;
  Columns columns = {.seeds = 1};
  for (size_t i = 0; i < view->field_count; i++)
    columns.seeds = max_u32(columns.seeds, view->field[i].seeds);
  int32_t spare = pane.width - NAME_WIDTH - FIGURES_WIDTH - 1;
  int32_t used = 0;
  for (; columns.params < view->param_count; columns.params++) {
    int32_t width = pane_measure(pane, report_spec(report, columns.params)->name);
    for (size_t i = 0; i < view->field_count; i++) {
      const int32_t own =
          pane_measure(pane, report_value(report, &view->field[i], columns.params).text);
      if (own > width) width = own;
    }
    if (spare - used - width - 2 < LEAST_LANE) break;
    used += width + 2;
    columns.ends[columns.params] = used;
  }
  spare -= used;
  columns.lane = spare < MOST_LANE ? spare : MOST_LANE;
  return columns;
}

static LegendEntry mark_of(const TunerView *view, const TunerCandidate *candidate) {
  if (leads(view, candidate)) return (LegendEntry){.glyph = L'★', .style = BOLD(INK_GOOD)};
  if (candidate->alive) return (LegendEntry){.glyph = L'▶', .style = INKED(INK_ACCENT)};
  return (LegendEntry){.glyph = L'✗', .style = INKED(INK_DIM)};
}

static void draw_lane(const TunerReport *report, const TunerCandidate *candidate,
                      const Columns *columns, Pane row) {
  const LegendEntry mark = mark_of(&report->view, candidate);
  const Style text = candidate->alive ? PLAIN : INKED(INK_DIM);
  pane_text(row, 1, 0, text, words_candidate(candidate).text);
  const int32_t length = (int32_t)candidate->seeds * (columns->lane - 1) / (int32_t)columns->seeds;
  for (int32_t x = 0; x < length; x++)
    pane_put(row, NAME_WIDTH + x, 0, candidate->alive ? L'━' : L'─', mark.style);
  pane_mark(row, NAME_WIDTH + length, 0, mark.glyph, mark.style);
  const int32_t x = NAME_WIDTH + columns->lane;
  pane_print_right(row, x + 6, 0, text, "%u", candidate->seeds);
  if (!isnan(candidate->mean_rank))
    pane_print_right(row, x + 12, 0, text, "%.1f", candidate->mean_rank);
  if (!isnan(candidate->wins) && candidate->id != TUNER_BASELINE)
    pane_print_right(row, x + FIGURES_WIDTH, 0, text, "%.0f%%", 100 * candidate->wins);
  for (size_t i = 0; i < columns->params; i++)
    pane_print_right(row, x + FIGURES_WIDTH + columns->ends[i], 0, text, "%s",
                     report_value(report, candidate, i).text);
}

static void draw_heading(const TunerReport *report, const Columns *columns, Pane pane) {
  const Style dim = INKED(INK_DIM);
  const int32_t x = NAME_WIDTH + columns->lane;
  pane_text(pane, 1, 0, dim, "set-up");
  pane_text(pane, NAME_WIDTH, 0, dim, "0");
  pane_print_right(pane, x, 0, dim, "%u", columns->seeds);
  pane_text(pane, x, 0, dim, " seeds  rank  wins");
  for (size_t i = 0; i < columns->params; i++)
    pane_print_right(pane, x + FIGURES_WIDTH + columns->ends[i], 0, dim, "%s",
                     report_spec(report, i)->name);
}

static void draw(const Scene *scene, Pane pane) {
  if (!scene_has_tuner(scene)) {
    pane_title(pane, "Tuner");
    pane_note(pane, "T  searches all the parameters\n:tune NAME,NAME  searches those");
    return;
  }
  const TunerReport *report = scene->tuner;
  const TunerView *view = &report->view;
  if (view->field_count == 0) {
    pane_title(pane, "Tuner");
    pane_note(pane, view->stage == TUNER_FAILED ? "No race was run." : "Drawing the candidates…");
    return;
  }
  Legend legend = {0};
  legend_list(&legend, L'★', BOLD(INK_GOOD), "leader");
  legend_list(&legend, L'▶', INKED(INK_ACCENT), "in");
  legend_list(&legend, L'✗', INKED(INK_DIM), "out");
  pane = legend_draw(&legend, pane, pane_title(pane, "Race %u of %u", view->race, view->races));
  const Columns columns = columns_for(report, pane);
  draw_heading(report, &columns, pane);
  const uint32_t count = (uint32_t)view->field_count;
  const uint32_t room = pane.height > 1 ? (uint32_t)pane.height - 1 : 0;
  const uint32_t shown = min_u32(room, count);
  const uint32_t chosen = scene_candidate(scene);
  const uint32_t first = scroll_to(chosen, shown, count);
  for (uint32_t i = 0; i < shown; i++) {
    const Pane row = pane_part(pane, 0, (int32_t)i + 1, pane.width, 1);
    draw_lane(report, &view->field[first + i], &columns, row);
    pane_spot(row, SPOT_ROW, first + i);
    if (scene->focused && first + i == chosen) pane_choose_row(row, 0);
  }
  Text footer = text_of("%u tried, %u/%u runs", view->tried, view->runs, view->budget);
  if (first + shown < count) text_add(&footer, "; %u more ↓", count - first - shown);
  pane_footer(pane, "%s", footer.text);
}

const View candidates_view = {.name = "candidates", .draw = draw, .steer = STEER_CANDIDATES};
