// The selected Q-bit, generation by generation.
#include <math.h>

#include "base/portable.h"
#include "tui/draw/plot.h"
#include "tui/views/view.h"

static void draw(const Scene *scene, Pane pane) {
  const bool binary = scene_has_qbits(scene);
  const double unit = binary ? 1 : 180 / PI, epsilon = inspect_param(scene->run, "epsilon", 0);
  pane_title(pane, "%s of %s", binary ? "P(1)" : "θ in degrees",
             encoding_name(&scene->run->encoding, scene->controls->where).text);
  if (scene->journal == NULL) {
    pane_note(pane, "Pause to see its history.");
    return;
  }
  const Samples *history = &scene->journal->history;
  const Sample now = journal_sample(scene->run, scene->controls->who, scene->controls->where);
  const double first = (double)scene->journal->first, cursor = (double)now.at.generation;
  const Plot plot = plot_begin(pane, axis_between(first, fmax(cursor, first + 8)),
                               axis_between(0, binary ? 1 : 180), "gen", true);
  for (int32_t side = 0; side < 2 && epsilon > 0; side++)
    plot_line(&plot, plot.x.low, fabs(side - epsilon), plot.x.high, fabs(side - epsilon), 3,
              INKED(INK_BAD));
  const size_t count = samples_up_to(history, scene->moment->at);
  for (size_t i = 0; i < count; i++) {
    const Sample *from = &history->samples[i], *to = i + 1 < count ? from + 1 : &now;
    plot_line(&plot, (double)from->at.generation, unit * from->value, (double)to->at.generation,
              unit * to->value, 1, BOLD(INK_ACCENT));
  }
  plot_mark(&plot, cursor, unit * now.value, L'●', BOLD(INK_ACCENT));
}

const View history_view = {"history", scene_has_qubits, draw, STEER_QBIT, true};
