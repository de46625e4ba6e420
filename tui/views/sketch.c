#include "tui/views/sketch.h"

#include <math.h>

#include "tui/words/words.h"

#define NUMBER(value) words_number(value).text

static SketchPoint point_in(const Sketch *sketch, const double *row) {
  return (SketchPoint){.x = row[sketch->across], .y = row[sketch->up]};
}

static SketchPoint point_of(const Sketch *sketch, const Run *run, Role role, uint32_t who) {
  return point_in(sketch, field_reals(run->roles[role], who));
}

// start + scale·(plus - minus), variable by variable.
static SketchPoint shifted(SketchPoint start, SketchPoint scale, SketchPoint plus,
                           SketchPoint minus) {
  return (SketchPoint){.x = start.x + scale.x * (plus.x - minus.x),
                       .y = start.y + scale.y * (plus.y - minus.y)};
}

static SketchPoint times(double factor, SketchPoint point) {
  return (SketchPoint){.x = factor * point.x, .y = factor * point.y};
}

static SketchPoint both(double value) { return (SketchPoint){.x = value, .y = value}; }

// With NO_INDEX, the name has no number.
static void add_mark(Sketch *sketch, SketchPoint at, char letter, Ink ink, const char *name,
                     uint32_t who) {
  SketchMark *mark = &sketch->marks[sketch->mark_count++];
  *mark = (SketchMark){.at = at, .letter = letter, .ink = ink};
  text_append(mark->name, sizeof mark->name, "%s", name);
  if (who != NO_INDEX) text_append(mark->name, sizeof mark->name, "#%u", who + 1);
}

static void add_arrow(Sketch *sketch, SketchPoint from, SketchPoint to, Ink ink, const char *name) {
  sketch->lines[sketch->line_count++] =
      (SketchLine){.from = from, .to = to, .ink = ink, .name = name};
}

static void add_guide(Sketch *sketch, SketchPoint from, SketchPoint to, Ink ink, const char *name) {
  add_arrow(sketch, from, to, ink, name);
  sketch->lines[sketch->line_count - 1].guide = true;
}

// A number that follows an operator.
static Text term(double value) {
  Text out = {0};
  if (value < 0)
    text_add(&out, "(%s)", NUMBER(value));
  else
    text_add(&out, "%s", NUMBER(value));
  return out;
}

// "(plus - minus)", or its result where the two are too close for their digits to show it.
static Text difference(double plus, double minus) {
  if (fabs(plus - minus) < 0.01 * fabs(plus)) return term(plus - minus);
  Text out = {0};
  text_add(&out, "(%s - %s)", NUMBER(plus), term(minus).text);
  return out;
}

static bool is_outside(const Run *run, uint32_t variable, double value) {
  return value < run->problem->lower[variable] || value > run->problem->upper[variable];
}

static void add_verdict(Sketch *sketch, const TrialEvent *verdict) {
  const NumberPair values = words_pair(verdict->before, verdict->after);
  text_add(&sketch->formula, "\nf %s against %s: %s", values.after.text, values.before.text,
           verdict->kept ? "kept" : "discarded");
}

static void sketch_difference(const Scene *scene, const Stroke *stroke, Sketch *sketch) {
  const MixEvent *mix = &stroke->event.mix;
  const Run *before = scene->moment->before; // selection has replaced nobody yet
  const SketchPoint x = point_of(sketch, before, ROLE_POINTS, sketch->who);
  const SketchPoint plus = point_of(sketch, before, ROLE_POINTS, mix->plus);
  const SketchPoint minus = point_of(sketch, before, ROLE_POINTS, mix->minus);
  const SketchPoint trial = point_of(sketch, scene->run, ROLE_TRIAL_POINTS, sketch->who);
  SketchPoint base = point_of(sketch, before, ROLE_POINTS, mix->base);
  add_mark(sketch, x, 'x', INK_TEXT, "parent ", sketch->who);
  if (mix->leader != NO_INDEX) {
    const SketchPoint best = point_of(sketch, before, ROLE_POINTS, mix->leader);
    base = shifted(x, both(mix->weight), best, x);
    add_mark(sketch, best, 'B', INK_RIVAL, "best ", mix->leader);
    add_arrow(sketch, x, base, INK_RIVAL, "F·(B-x)");
  }
  const SketchPoint mutant = shifted(base, both(mix->weight), plus, minus);
  add_mark(sketch, base, 'a', INK_ONE, "base ", mix->leader == NO_INDEX ? mix->base : NO_INDEX);
  add_mark(sketch, plus, 'b', INK_ZERO, "", mix->plus);
  add_mark(sketch, minus, 'c', INK_ZERO, "", mix->minus);
  add_mark(sketch, mutant, 'm', INK_ONE, "mutant", NO_INDEX);
  add_mark(sketch, trial, 't', INK_GOOD, "trial", NO_INDEX);
  add_arrow(sketch, minus, plus, INK_ZERO, "b-c");
  add_arrow(sketch, base, mutant, INK_ONE, "F·(b-c)");

  const bool outside = is_outside(before, sketch->across, mutant.x);
  const char *source = outside ? "halfway to the wall" : "from m";
  if (trial.x == x.x) source = "as x";
  text_add(&sketch->formula, "m = %s + %s×%s = %s\nt = %s, %s", NUMBER(base.x), NUMBER(mix->weight),
           difference(plus.x, minus.x).text, NUMBER(mutant.x), NUMBER(trial.x), source);
  if (before->problem->dimensions == 1)
    text_add(&sketch->sentence, "The trial takes its one variable from m");
  else
    text_add(&sketch->sentence, "The trial takes %u of %u variables from m", mix->taken,
             before->problem->dimensions);
  if (stroke->judged) {
    add_verdict(sketch, &stroke->verdict);
    const NumberPair values = words_pair(stroke->verdict.before, stroke->verdict.after);
    text_add(&sketch->sentence, " and is %s: f %s against %s",
             stroke->verdict.kept ? "kept" : "discarded", values.after.text, values.before.text);
  }
  text_add(&sketch->sentence, ".");
}

static void sketch_pulls(const Scene *scene, const Stroke *stroke, Sketch *sketch) {
  const FlyEvent *fly = &stroke->event.fly;
  const Strokes *strokes = &scene->moment->strokes;
  const uint32_t who = sketch->who;
  const Run *before = scene->moment->before; // the bests change in the last phase alone
  const SketchPoint x = point_in(sketch, strokes_row(strokes, who, STROKE_START));
  const SketchPoint velocity = point_in(sketch, strokes_row(strokes, who, STROKE_VELOCITY));
  const SketchPoint own_draw = point_in(sketch, strokes_row(strokes, who, STROKE_OWN_DRAWS));
  const SketchPoint swarm_draw = point_in(sketch, strokes_row(strokes, who, STROKE_SWARM_DRAWS));
  const SketchPoint own = point_of(sketch, before, ROLE_GUIDE_POINTS, who);
  const SketchPoint swarm = point_of(sketch, before, ROLE_GUIDE_POINTS, fly->leader);
  const SketchPoint landed = point_of(sketch, scene->run, ROLE_POINTS, who);
  // The three pulls, each damped by χ, are laid head to tail.
  const double chi = fly->constriction;
  const SketchPoint coasted = shifted(x, both(chi), velocity, both(0));
  const SketchPoint pulled = shifted(coasted, times(chi * fly->cognitive, own_draw), own, x);
  const SketchPoint end = shifted(pulled, times(chi * fly->social, swarm_draw), swarm, x);
  add_mark(sketch, x, 'x', INK_TEXT, "from", NO_INDEX);
  add_mark(sketch, own, 'L', INK_ZERO, "own best", NO_INDEX);
  add_mark(sketch, swarm, 'G', INK_ONE, "swarm's best", NO_INDEX);
  add_mark(sketch, landed, 'n', INK_GOOD, "new", NO_INDEX);
  add_arrow(sketch, x, coasted, INK_RIVAL, "inertia");
  add_arrow(sketch, coasted, pulled, INK_ZERO, "pull of L");
  add_arrow(sketch, pulled, end, INK_ONE, "pull of G");

  text_add(&sketch->formula, "v = %s×(%s + %s×%.3f×%s + %s×%.3f×%s) = %s\nx = %s → %s", NUMBER(chi),
           NUMBER(velocity.x), NUMBER(fly->cognitive), own_draw.x, term(own.x - x.x).text,
           NUMBER(fly->social), swarm_draw.x, term(swarm.x - x.x).text, NUMBER(end.x - x.x),
           NUMBER(x.x), NUMBER(landed.x));
  text_add(&sketch->sentence, "Inertia, then the pulls of L and G, carry it from x to n");
  if (is_outside(before, sketch->across, end.x) || is_outside(before, sketch->up, end.y))
    text_add(&sketch->sentence, ", where a wall stops it");
  text_add(&sketch->sentence, ".");
}

static void sketch_family(const Scene *scene, const Stroke *stroke, Sketch *sketch) {
  const BreedEvent *breed = &stroke->event.breed;
  const Run *run = scene->run;
  if (sketch->who == 0)
    text_add(&sketch->sentence, "Child 1 is the best parent, #%u, as is. Press i for the next.",
             breed->mother + 1);
  else
    words_event(&sketch->sentence, run, &stroke->event);
  if (run->problem->domain == DOMAIN_BITS) return;
  const SketchPoint mother = point_of(sketch, run, ROLE_PARENT_POINTS, breed->mother);
  const SketchPoint father = point_of(sketch, run, ROLE_PARENT_POINTS, breed->father);
  const SketchPoint born =
      point_in(sketch, strokes_row(&scene->moment->strokes, sketch->who, STROKE_START));
  const SketchPoint child = point_of(sketch, run, ROLE_POINTS, sketch->who);
  add_mark(sketch, mother, 'm', INK_ZERO, "mother ", breed->mother);
  if (breed->crossed) {
    add_mark(sketch, father, 'f', INK_ONE, "father ", breed->father);
    // A blend reaches half the parents' distance beyond either.
    const SketchPoint near = shifted(mother, both(0.5), mother, father);
    const SketchPoint far = shifted(father, both(0.5), father, mother);
    const SketchPoint corners[] = {near, {.x = near.x, .y = far.y}, far, {.x = far.x, .y = near.y}};
    for (size_t i = 0; i < COUNT_OF(corners); i++)
      add_guide(sketch, corners[i], corners[(i + 1) % COUNT_OF(corners)], INK_ACCENT,
                "blend's reach");
  }
  if (father.x != mother.x)
    text_add(&sketch->formula, "c = %s + %s×%s = %s", NUMBER(mother.x),
             term((born.x - mother.x) / (father.x - mother.x)).text,
             difference(father.x, mother.x).text, NUMBER(born.x));
  else
    text_add(&sketch->formula, "c = m = %s", NUMBER(born.x));
  if (child.x != born.x) text_add(&sketch->formula, "\nIt mutates to %s", NUMBER(child.x));
  if (child.x != born.x || child.y != born.y) {
    add_mark(sketch, born, 'b', INK_RIVAL, "as born", NO_INDEX);
    add_arrow(sketch, born, child, INK_RIVAL, "mutation");
  }
  add_mark(sketch, child, 'c', INK_GOOD, "child", NO_INDEX);
}

static void sketch_neighbour(const Scene *scene, const Stroke *stroke, Sketch *sketch) {
  const TrialEvent *visit = &stroke->event.trial;
  // The variable that moved goes across.
  if (sketch->up == stroke->event.where) sketch->up = sketch->across;
  sketch->across = stroke->event.where;
  const double height = point_of(sketch, scene->run, ROLE_POINTS, sketch->who).y;
  const SketchPoint x = {.x = visit->old_x, .y = height};
  const SketchPoint tried = {.x = visit->new_x, .y = height};
  const SketchPoint level = {.x = visit->neighbour_x, .y = height};
  const SketchPoint neighbour = point_of(sketch, scene->run, ROLE_POINTS, visit->neighbour);
  add_mark(sketch, x, 'x', INK_TEXT, "source", NO_INDEX);
  if (neighbour.x == visit->neighbour_x) {
    add_mark(sketch, neighbour, 'n', INK_ZERO, "neighbour ", visit->neighbour);
    add_guide(sketch, neighbour, level, INK_ZERO, "gap");
  } else {
    // It has moved since, and only this variable of it is on record.
    add_mark(sketch, level, 'n', INK_ZERO, "was level with ", visit->neighbour);
  }
  add_guide(sketch, level, x, INK_ZERO, "gap");
  add_mark(sketch, tried, 't', INK_GOOD, "trial", NO_INDEX);
  add_arrow(sketch, x, tried, INK_ONE, "move");
  const double moved = x.x + visit->share * (x.x - level.x);
  text_add(&sketch->formula, "t = %s + %s×%s = %s", NUMBER(x.x), term(visit->share).text,
           difference(x.x, level.x).text, NUMBER(moved));
  if (is_outside(scene->run, sketch->across, moved))
    text_add(&sketch->formula, "\nThe wall holds it at %s", NUMBER(tried.x));
  add_verdict(sketch, visit);
  const NumberPair values = words_pair(visit->before, visit->after);
  text_add(&sketch->sentence, "The trial moves x%u alone and is %s: f %s against %s.",
           sketch->across + 1, visit->kept ? "kept" : "discarded", values.after.text,
           values.before.text);
}

// Inside a phase it is the event's solution, of which the caption speaks; else the selected one.
static uint32_t shown_solution(const Scene *scene) {
  const Moment *moment = scene->moment;
  if (moment->at.event == WHOLE_PHASE || !moment->has_event) return scene->controls->who;
  if (moment->event.kind != EVENT_BEST) return moment->event.who;
  return moment_saw(moment, EVENT_SELECT) ? moment->latest[EVENT_SELECT].who : moment->solution;
}

bool sketch_of(const Scene *scene, Sketch *sketch) {
  const Strokes *strokes = &scene->moment->strokes;
  const uint32_t who = shown_solution(scene);
  if (!view_applies(&stroke_view, scene) || who >= strokes->count) return false;
  const Stroke *stroke = &strokes->each[who];
  if (!stroke->begun) return false;
  *sketch =
      (Sketch){.who = who, .across = scene->controls->map.across, .up = scene->controls->map.up};
  switch (scene_phase(scene)->picture) {
  case PICTURE_DIFFERENCE: sketch_difference(scene, stroke, sketch); break;
  case PICTURE_PULLS: sketch_pulls(scene, stroke, sketch); break;
  case PICTURE_FAMILY: sketch_family(scene, stroke, sketch); break;
  case PICTURE_NEIGHBOUR: sketch_neighbour(scene, stroke, sketch); break;
  default: return false;
  }
  return true;
}
