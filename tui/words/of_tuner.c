#include "tui/words/of_tuner.h"

#include <math.h>

#include "tui/draw/pane.h"

Text words_candidate(const TunerCandidate *candidate) {
  if (candidate->id == TUNER_BASELINE) return text_of("baseline");
  return candidate->is_start ? text_of("yours") : text_of("#%u", candidate->id);
}

double fresh_wins(const TunerVerdict *verdict) {
  const uint32_t pairs = verdict->wins + verdict->ties + verdict->losses;
  return pairs > 0 ? (verdict->wins + verdict->ties / 2.0) / pairs : NAN;
}

static Text trials_of(const TunerView *view) {
  return view->varies != NULL ? text_of("seeds and %s", view->varies) : text_of("seeds");
}

static void tell_race(Text *out, const TunerView *view) {
  text_add(out,
           "All run on the same %s, at %s evaluations. Newcomers who start "
           "badly are cut; from the third seed a rank test drops the losers.",
           trials_of(view).text, number_grouped(view->evaluations).text);
}

static void tell_verdict(Text *out, const TunerView *view) {
  const TunerVerdict *verdict = &view->verdict;
  if (verdict->unchanged) {
    text_add(out,
             EMPHASIS "No clear difference." EMPHASIS " The baseline led the %u that were "
                      "tried, so there is nothing to check or to adopt.",
             view->tried);
    return;
  }
  const char *headline = verdict->better ? "Better." : "No clear difference.";
  if (!verdict->better && verdict->p < 0.05 && verdict->losses > verdict->wins)
    headline = "Not better.";
  // It has two lines of a projector, so the medians, which matter least, come last.
  text_add(out, EMPHASIS "%s" EMPHASIS " On %d fresh %s, %s won %u and the baseline %u (p = %s)",
           headline, TUNER_CHECK_RUNS, trials_of(view).text, words_candidate(&view->leader).text,
           verdict->wins, verdict->losses, number_short(verdict->p, 2).text);
  text_add(out, "; median %s against %s at %s evals.", number_short(verdict->winner_median, 3).text,
           number_short(verdict->baseline_median, 3).text, number_grouped(view->evaluations).text);
}

void words_tuner(Text *out, const TunerView *view) {
  switch (view->stage) {
  case TUNER_RACING: tell_race(out, view); break;
  case TUNER_CHECKING:
    text_add(
        out,
        "The best of %u is partly the luckiest. So %s meets the baseline on %d %s that the search "
        "never saw, for the verdict.",
        view->tried, words_candidate(&view->leader).text, TUNER_CHECK_RUNS, trials_of(view).text);
    break;
  case TUNER_DONE: tell_verdict(out, view); break;
  case TUNER_FAILED: text_add(out, "The search failed: %s", view->failure.message); break;
  }
}
