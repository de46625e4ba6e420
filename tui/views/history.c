// The selected Q-bit, generation by generation.
#include <math.h>

#include "base/portable.h"
#include "tui/draw/legend.h"
#include "tui/draw/plot.h"
#include "tui/views/view.h"

static void draw(const Scene *scene, Pane pane) {
  const bool binary = scene_has_qbits(scene);
  const double unit = binary ? 1 : 180 / PI;
  const double epsilon = inspect_traits(scene->run).epsilon;
  const int32_t title_end =
      pane_title(pane, "%s of %s", binary ? "P(1)" : "θ in degrees",
                 encoding_name(&scene->run->encoding, scene->controls->where).text);
  if (scene->journal == NULL) {
    pane_note(pane, "Pause to see its history.");
    return;
  }
  const Samples *history = &scene->journal->history;
  const Sample now = journal_sample(scene->run, scene->controls->who, scene->controls->where);
  const double first = (double)scene->journal->first;
  const double cursor = (double)now.at.generation;
  Legend legend = {0};
  legend_list(&legend, L'●', BOLD(INK_ACCENT), "now");
  if (epsilon > 0) legend_list(&legend, L'╌', BOLD(INK_BAD), "ε, 1-ε");
  Plot plot = plot_begin_fixed(legend_draw(&legend, pane, title_end),
                               axis_between(first, fmax(cursor, first + 8)),
                               axis_between(0, binary ? 1 : 180), "gen");
  plot.tint = INK_BAND;
  if (epsilon > 0) {
    plot_level(&plot, epsilon, INKED(INK_BAD));
    plot_level(&plot, 1 - epsilon, INKED(INK_BAD));
  }
  const size_t count = samples_up_to(history, scene->moment->at);
  for (size_t i = 0; i < count; i++) {
    const Sample *from = &history->samples[i];
    const Sample *to = i + 1 < count ? from + 1 : &now;
    const double start = (double)from->at.generation;
    const double end = (double)to->at.generation;
    plot_step(&plot, start, unit * from->value, end, unit * to->value, BOLD(INK_ACCENT));
  }
  plot_mark(&plot, cursor, unit * now.value, L'●', BOLD(INK_ACCENT));
}

const View history_view = {.name = "history",
                           .applies = scene_has_qubits,
                           .draw = draw,
                           .steer = STEER_QBIT,
                           .reads_journal = true};
