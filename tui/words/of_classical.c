// Words for the classical methods' own operators.
#include "tui/words/wording.h"

static void tell_fly(Text *out, const Run *run, const Event *event) {
  (void)run;
  if (event->fly.speed == 0) {
    text_add(out, "Particle %u has no speed: nothing pulls it away, or the walls have stopped it.",
             event->who + 1);
    return;
  }
  text_add(out, "Particle %u is pulled toward its own best and the swarm's. ", event->who + 1);
  text_add(out, "It flies on at a speed of %s.", words_number(event->fly.speed).text);
}

static void brief_fly(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_number(out, event->who);
  text_add(out, "speed %s", words_number(event->fly.speed).text);
}

static void tell_mix(Text *out, const Run *run, const Event *event) {
  (void)run;
  const MixEvent *mix = &event->mix;
  text_add(out, "The trial for solution %u takes %u variable%s from a mutant of solution %u.",
           event->who + 1, mix->taken, words_plural(mix->taken), mix->base + 1);
}

static void brief_mix(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_number(out, event->who);
  text_add(out, "%s from a mutant", words_count(event->mix.taken, "variable", "variables").text);
}

static void tell_breed(Text *out, const Run *run, const Event *event) {
  (void)run;
  const BreedEvent *breed = &event->breed;
  if (breed->crossed)
    text_add(out, "Child %u is a cross of parents %u and %u.", event->who + 1, breed->mother + 1,
             breed->father + 1);
  else
    text_add(out, "Child %u is a copy of parent %u.", event->who + 1, breed->mother + 1);
}

static void brief_breed(Text *out, const Run *run, const Event *event) {
  (void)run;
  const BreedEvent *breed = &event->breed;
  wording_add_number(out, event->who);
  if (breed->crossed)
    text_add(out, "cross of #%u and #%u", breed->mother + 1, breed->father + 1);
  else
    text_add(out, "copy of #%u", breed->mother + 1);
}

static void tell_mutate(Text *out, const Run *run, const Event *event) {
  const NumberPair gene = words_pair(event->mutate.before, event->mutate.after);
  text_add(out, "In child %u, %s mutates from %s to %s.", event->who + 1,
           wording_place(run, event).text, gene.before.text, gene.after.text);
}

static void brief_mutate(Text *out, const Run *run, const Event *event) {
  wording_add_number(out, event->who);
  text_add(out, "%s ", wording_place(run, event).text);
  wording_add_change(out, event->mutate.before, event->mutate.after);
}

static void tell_draw(Text *out, const Run *run, const Event *event) {
  (void)run;
  const DrawEvent *drawn = &event->drawn;
  text_add(out, "Solution %u is drawn %s standard deviations from the mean.", event->who + 1,
           number_short(drawn->deviations, 3).text);
  if (drawn->walled > 0)
    text_add(out, " It fell outside the box, and is moved to the wall in %s.",
             words_count(drawn->walled, "variable", "variables").text);
}

static void brief_draw(Text *out, const Run *run, const Event *event) {
  (void)run;
  wording_add_number(out, event->who);
  text_add(out, "%s deviations", number_short(event->drawn.deviations, 3).text);
  if (event->drawn.walled > 0) text_add(out, ", to the wall");
}

static void tell_recentre(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "The mean moves by %s, toward the best %s; a better one weighs more.",
           words_number(event->recentre.distance).text,
           words_count(event->recentre.parents, "solution", "solutions").text);
}

static void brief_recentre(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "mean moves by %s", words_number(event->recentre.distance).text);
}

static void tell_reshape(Text *out, const Run *run, const Event *event) {
  (void)run;
  const NumberPair ratio = words_pair(event->reshape.before, event->reshape.after);
  text_add(out, "C learns from the steps that did well. The ellipse's longest axis ");
  if (event->reshape.before == event->reshape.after)
    text_add(out, "stays %s times its shortest.", ratio.after.text);
  else
    text_add(out, "goes from %s to %s times its shortest.", ratio.before.text, ratio.after.text);
}

static void brief_reshape(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "axis ratio ");
  wording_add_change(out, event->reshape.before, event->reshape.after);
}

static void tell_rescale(Text *out, const Run *run, const Event *event) {
  (void)run;
  const NumberPair size = words_pair(event->rescale.before, event->rescale.after);
  text_add(out, "The step size σ goes from %s to %s box widths. ", size.before.text,
           size.after.text);
  text_add(out, "It grows while the mean keeps its way, and shrinks when its moves cancel.");
}

static void brief_rescale(Text *out, const Run *run, const Event *event) {
  (void)run;
  text_add(out, "σ ");
  wording_add_change(out, event->rescale.before, event->rescale.after);
}

const Wording classical_wordings[EVENT_KINDS] = {
    [EVENT_DRAW] = {.sentence = tell_draw, .brief = brief_draw},
    [EVENT_RECENTRE] = {.sentence = tell_recentre, .brief = brief_recentre},
    [EVENT_RESHAPE] = {.sentence = tell_reshape, .brief = brief_reshape},
    [EVENT_RESCALE] = {.sentence = tell_rescale, .brief = brief_rescale},
    [EVENT_FLY] = {.sentence = tell_fly, .brief = brief_fly},
    [EVENT_MIX] = {.sentence = tell_mix, .brief = brief_mix},
    [EVENT_BREED] = {.sentence = tell_breed, .brief = brief_breed},
    [EVENT_MUTATE] = {.sentence = tell_mutate, .brief = brief_mutate},
};
