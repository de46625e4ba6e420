// The chosen pair's counts, and what they show in words.
#include <math.h>

#include "tui/views/pairs.h"

const Pairs *pairs_of_scene(const Scene *scene) {
  const PairStudy *study = scene->pairs;
  if (study == NULL || study->tally == NULL) return NULL;
  const bool holds = survey_is_current(&study->survey, scene->timeline) &&
                     pairs_cover(study->tally, scene->run, study->a, study->b);
  return holds ? study->tally : NULL;
}

PairCounts pairs_chosen(const Scene *scene, PairStage stage) {
  const Pairs *tally = pairs_of_scene(scene);
  if (tally == NULL) return (PairCounts){0};
  return pairs_counts(tally, PAIR_OF_PLACES, stage, scene->pairs->a, scene->pairs->b);
}

Text pairs_correlation_text(double correlation) {
  return text_of("%+.2f", fabs(correlation) < 0.005 ? 0 : correlation);
}

static void tell_stage(Text *story, const char *when, const PairCounts *counts) {
  if (counts->total == 0) return;
  text_add(story, "%s ", when);
  if (counts->verdict == PAIR_TOO_FEW)
    text_add(story, "they vary too little to tell. ");
  else if (counts->verdict == PAIR_CHANCE)
    text_add(story, "they look independent. ");
  else
    text_add(story, "they " EMPHASIS "%s" EMPHASIS " beyond chance (%.0f deviations). ",
             counts->correlation > 0 ? "agree" : "differ",
             fabs(counts->surplus) / counts->deviation);
}

Text pairs_story(const Scene *scene) {
  Text story = {0};
  const PairCounts population = pairs_chosen(scene, PAIR_POPULATION);
  if (population.total > 0) {
    text_add(&story, "Within a generation, A and B have a correlation of %s. ",
             pairs_correlation_text(population.correlation).text);
    if (pairs_are_real(scene->run)) text_add(&story, "1 is above the generation's mean. ");
    text_add(&story, "Members are no fresh draws, so chance is not tested.");
    return story;
  }
  const PairCounts measured = pairs_chosen(scene, PAIR_MEASURED);
  const PairCounts repaired = pairs_chosen(scene, PAIR_REPAIRED);
  const PairCounts entangled = pairs_chosen(scene, PAIR_ENTANGLED);
  if (measured.total > 0 && measured.verdict == PAIR_TOO_FEW && entangled.verdict == PAIR_TOO_FEW)
    return text_of("These two have varied too little to tell. Try another pair, or a longer run.");
  tell_stage(&story, "As measured,", &measured);
  if (repaired.verdict == PAIR_LINKED) tell_stage(&story, "Repaired,", &repaired);
  tell_stage(&story, "Entangled,", &entangled);
  return story;
}
