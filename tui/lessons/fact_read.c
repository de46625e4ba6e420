// What each fact means. One that does not apply to the run is NaN, which shows as "none".
#include <math.h>
#include <string.h>

#include "algos/engine/method.h"
#include "base/bits.h"
#include "base/nearest.h"
#include "base/portable.h"
#include "base/text.h"
#include "tui/app/app.h"
#include "tui/lessons/fact_worked.h"
#include "tui/lessons/facts.h"
#include "tui/views/credit.h"
#include "tui/views/pairs.h"
#include "tui/views/tuner_report.h"
#include "tui/words/of_tuner.h"

typedef enum {
  GEN,
  EVALUATIONS,
  BEST,
  MEAN,
  CONVERGENCE,
  OPTIMUM,
  GAP,
  SOLVED,
  ENDED,
  SOLUTION,
  X,
  LOAD,
  CAPACITY,
  OPTIMA_COUNT,
  OPTIMA_DIFFER,
  TWO_OPT_LENGTH,
  TWO_OPT_MOVES,
  QBIT,
  WHO,
  P,
  ALPHA,
  BETA,
  THETA,
  PHI,
  BLOCH_X,
  BLOCH_Y,
  BLOCH_Z,
  ONES,
  MOVES,
  BIT,
  ROW_BITS,
  ROW_VALUE,
  ROW_LARGEST,
  VALUE,
  GUIDE_BIT,
  GUIDE_VALUE,
  WORST_BIT,
  EVENT_WHO,
  EVENT_WHERE,
  EVENT_OTHER,
  EVENT_BEFORE,
  EVENT_AFTER,
  EVENT_AMOUNT,
  EVENT_RANDOM_DRAW,
  EVENT_OLD,
  EVENT_NEW,
  EVENT_KEPT,
  EVENT_COLUMNS,
  EVENT_REPAIRS,
  SEEDS_MEDIAN,
  SEEDS_MIDDLE,
  SEEDS_SOLVED,
  SEEDS_COST,
  SEEDS_WINS,
  SEEDS_P,
  RIVAL_BEST,
  RIVAL_GEN,
  R_MEASURED,
  R_REPAIRED,
  R_ENTANGLED,
  SEARCH_TRIED,
  SEARCH_SEEDS,
  SEARCH_WINS,
  SEARCH_FRESH,
  SEARCH_P,
  SEARCH_BETTER,
  FACT_COUNT
} FactId;

static const char *const names[FACT_COUNT] = {"gen",
                                              "evaluations",
                                              "best",
                                              "mean",
                                              "convergence",
                                              "optimum",
                                              "gap",
                                              "solved",
                                              "ended",
                                              "solution",
                                              "x",
                                              "load",
                                              "capacity",
                                              "optima.count",
                                              "optima.differ",
                                              "two_opt.length",
                                              "two_opt.moves",
                                              "qbit",
                                              "who",
                                              "p",
                                              "alpha",
                                              "beta",
                                              "theta",
                                              "phi",
                                              "bloch.x",
                                              "bloch.y",
                                              "bloch.z",
                                              "ones",
                                              "moves",
                                              "bit",
                                              "row.bits",
                                              "row.value",
                                              "row.largest",
                                              "value",
                                              "guide.bit",
                                              "guide.value",
                                              "worst.bit",
                                              "event.who",
                                              "event.where",
                                              "event.other",
                                              "event.before",
                                              "event.after",
                                              "event.amount",
                                              "event.draw",
                                              "event.old",
                                              "event.new",
                                              "event.kept",
                                              "event.columns",
                                              "event.repairs",
                                              "seeds.median",
                                              "seeds.middle",
                                              "seeds.solved",
                                              "seeds.cost",
                                              "seeds.wins",
                                              "seeds.p",
                                              "rival.best",
                                              "rival.gen",
                                              "pair.measured",
                                              "pair.repaired",
                                              "pair.entangled",
                                              "tuner.tried",
                                              "tuner.seeds",
                                              "tuner.wins",
                                              "tuner.fresh",
                                              "tuner.p",
                                              "tuner.better"};

static Fact number(double value) { return (Fact){.number = value}; }

static Fact bit_string(const Field *field, uint32_t row, uint32_t first, uint32_t count) {
  Fact fact = {.number = NAN};
  for (uint32_t i = 0; field != NULL && i < min_u32(count, sizeof fact.text - 1); i++)
    fact.text[i] = bits_get(field_bits(field, row), first + i) ? '1' : '0';
  return fact;
}

// What the problem's kind says of its instance, or of the solution that the panels show.
static Fact of_problem(const Scene *scene, const char *name) {
  const Run *run = scene->run;
  Solution shown = inspect_best_solution(run);
  if (run->problem->domain == DOMAIN_BITS)
    shown.bits = field_bits(run->roles[ROLE_SAMPLES], scene_solution(scene));
  return number(problem_fact(run->problem, name, shown));
}

static Fact of_run(const Scene *scene, FactId id) {
  const Run *run = scene->run;
  const StopReason stop = moment_stop_reason(scene->moment);
  switch (id) {
  case GEN: return number((double)run->state->generation);
  case EVALUATIONS: return number((double)run->state->evaluations);
  case BEST: return number(run->state->best_value);
  case MEAN: return number(inspect_mean(run));
  case CONVERGENCE: return number(inspect_convergence(run));
  case OPTIMUM: return number(run->problem->optimum.value);
  case GAP: return number(fabs(run->state->best_value - run->problem->optimum.value));
  case SOLVED: return number(stop == STOP_OPTIMUM || stop == STOP_TARGET);
  case ENDED: return number(stop != STOP_NONE);
  case SOLUTION: return bit_string(run->roles[ROLE_BEST_BITS], 0, 0, run->encoding.length);
  case X:
    return number(
        run->roles[ROLE_BEST_POINT] != NULL
            ? run->roles[ROLE_BEST_POINT]->reals[run_variable_of(run, scene->controls->where)]
            : NAN);
  default: return of_problem(scene, names[id]);
  }
}

static Fact bit_of(const Field *field, uint32_t row, uint32_t where) {
  return number(field != NULL ? (double)bits_get(field_bits(field, row), where) : NAN);
}

static Fact of_selection(const Scene *scene, FactId id) {
  const Run *run = scene->run;
  const uint32_t who = scene->controls->who;
  const uint32_t where = scene->controls->where;
  const uint32_t solution = scene_solution(scene);
  const uint32_t columns = max_u32(run->encoding.columns, 1);
  Bloch point = {NAN, NAN, NAN};
  inspect_bloch(run, QUBIT_CURRENT, who, where, &point);
  const double p =
      scene_has_qbits(scene) ? inspect_probability(run, who, where) : (1 - point.z) / 2;
  Fact fact = {.number = NAN};
  switch (id) {
  case QBIT:
    text_copy(fact.text, sizeof fact.text, encoding_name(&run->encoding, where).text);
    return fact;
  case WHO: return number(who + 1);
  case P: return number(round(p * 1e6) / 1e6);
  case ALPHA: return number(sqrt(1 - p));
  case BETA: return number(sqrt(p));
  case THETA: return number(bloch_theta(point) * (scene_has_qbits(scene) ? 90 : 180) / PI);
  case PHI: return number(degrees(bloch_phi(point)));
  case BLOCH_X: return number(point.x);
  case BLOCH_Y: return number(point.y);
  case BLOCH_Z: return number(point.z);
  case ONES: return number(scene->controls->histogram.ones);
  case MOVES:
    return number(scene->journal != NULL
                      ? (double)entries_up_to(&scene->journal->moves, scene->moment->at)
                      : NAN);
  case BIT: return bit_of(run->roles[ROLE_SAMPLES], solution, where);
  case ROW_BITS:
    return bit_string(run->roles[ROLE_SAMPLES], solution, where - where % columns, columns);
  case ROW_VALUE:
    return number(run->problem->domain == DOMAIN_REAL
                      ? inspect_coordinate(run, solution, run_variable_of(run, where))
                      : NAN);
  case ROW_LARGEST: return fact_largest(&run->encoding, run_variable_of(run, where));
  case VALUE: return number(run->roles[ROLE_VALUES]->reals[solution]);
  case GUIDE_BIT: return bit_of(run->roles[ROLE_GUIDE_BITS], who, where);
  case GUIDE_VALUE:
    return number(run->roles[ROLE_GUIDE_VALUES] != NULL ? run->roles[ROLE_GUIDE_VALUES]->reals[who]
                                                        : NAN);
  default: return bit_of(run->roles[ROLE_WORST_BITS], 0, where);
  }
}

// Indices count from 1, as on the screen.
static Fact of_event(const Moment *moment, FactId id) {
  const EventRecord record = event_record(&moment->event);
  const EventRecord *e = &record;
  const double values[] = {e->who + 1.0, e->where + 1.0, e->other + 1.0, e->before,
                           e->after,     e->amount,      e->draw,        e->old_x,
                           e->new_x,     e->kept,        e->columns,     moment->attempt.repairs};
  return number(moment->has_event ? values[id - EVENT_WHO] : NAN);
}

static Fact of_studies(const Scene *scene, FactId id) {
  const LiveStudies *live = scene->live;
  if (id >= RIVAL_BEST) {
    if (scene->race->count == 0) return number(NAN);
    const State *state = scene->race->rivals[0].timeline->moment.run->state;
    return number(id == RIVAL_BEST ? state->best_value : (double)state->generation);
  }
  if (!study_is_complete(live->band) || (id >= SEEDS_WINS && live->previous == NULL))
    return number(NAN);
  // The leaderboard's figure, which is one run's and not the mean of the middle two.
  if (id == SEEDS_MIDDLE) return number(arm_standing((Arm){live->band, 0}, NO_LIMIT).value);
  const Summary summary = arm_summary((Arm){live->band, 0});
  if (id == SEEDS_MEDIAN) return number(summary.median);
  if (id == SEEDS_SOLVED) return number(summary.successes);
  if (id < SEEDS_WINS) return number(round(summary.evaluations_to_target));
  const Comparison comparison = arms_compare((Arm){live->band, 0}, (Arm){live->previous, 0});
  return number(id == SEEDS_WINS ? comparison.wins : comparison.p);
}

// The correlation, to the two decimals that the panel shows.
static Fact of_pair(const Scene *scene, FactId id) {
  const PairCounts counts = pairs_chosen(scene, (PairStage)(PAIR_MEASURED + (id - R_MEASURED)));
  return number(counts.total > 0 ? round(100 * counts.correlation) / 100 + 0.0 : NAN);
}

// Of the tuner's winner, once it has its verdict.
static Fact of_tuner(const Scene *scene, FactId id) {
  if (!scene_has_tuner(scene) || scene->tuner->view.stage != TUNER_DONE) return number(NAN);
  const TunerView *view = &scene->tuner->view;
  switch (id) {
  case SEARCH_TRIED: return number(view->tried);
  case SEARCH_SEEDS: return number(view->leader.seeds);
  case SEARCH_WINS: return number(view->leader.wins);
  case SEARCH_FRESH: return number(fresh_wins(&view->verdict));
  case SEARCH_P: return number(view->verdict.p);
  default: return number(view->verdict.better);
  }
}

static Fact of_scene(const Scene *scene, FactId id) {
  if (id >= SEARCH_TRIED) return of_tuner(scene, id);
  if (id >= R_MEASURED) return of_pair(scene, id);
  if (id < QBIT) return of_run(scene, id);
  if (id < EVENT_WHO) return of_selection(scene, id);
  if (id < SEEDS_MEDIAN) return of_event(scene->moment, id);
  return of_studies(scene, id);
}

// param.NAME, gauge.LABEL, count.KIND and kept.KIND.
static bool read_family(const App *app, const char *name, const char *member, Fact *fact,
                        Status *status) {
  EventKind kind = 0;
  const bool counts = name[0] == 'c' || name[0] == 'k';
  if (counts && !event_find(member, &kind, status)) return false;
  if (app == NULL) return true;
  const Moment *moment = &app->timeline->moment;
  if (counts)
    *fact = number(moment_count(moment, kind, name[0] == 'k'));
  else if (name[0] == 'p')
    *fact = number(inspect_param(moment->run, member, NAN));
  else
    *fact = number(inspect_gauge(moment->run, member));
  return !isnan(fact->number) ||
         STATUS_FAIL(status, "%s has no %s", moment->run->setup.algorithm->name, name);
}

// gain.PHASE and spent.PHASE, as the credit panel has them.
static bool read_credit(const App *app, const char *name, Fact *fact, Status *status) {
  if (app == NULL) return true;
  const Credit *credit = app_scene(app).credit->credit;
  if (credit == NULL) return STATUS_FAIL(status, "%s needs the credit panel on show", name);
  const char *phase = strchr(name, '.') + 1;
  for (uint32_t i = 0; i < CREDIT_ACCOUNTS; i++) {
    if (!credit_lists(credit, i) || strcmp(credit_name(credit, i), phase) != 0) continue;
    *fact = number(name[0] == 'g' ? credit_share(credit, i) : credit_spent(credit, i));
    return true;
  }
  return STATUS_FAIL(status, "%s has no phase called %.40s", credit->algorithm->name, phase);
}

bool fact_read(const App *app, const char *name, Fact *fact, Status *status) {
  static const char *const families[] = {"param.", "gauge.", "count.", "kept."};
  *fact = number(NAN);
  if (strncmp(name, "gain.", strlen("gain.")) == 0 ||
      strncmp(name, "spent.", strlen("spent.")) == 0)
    return read_credit(app, name, fact, status);
  if (strncmp(name, "order(", strlen("order(")) == 0)
    return fact_order(name + strlen("order("), fact, status);
  if (strncmp(name, "central.", strlen("central.")) == 0)
    return fact_central(app, name + strlen("central."), fact, status);
  for (size_t i = 0; i < COUNT_OF(families); i++)
    if (strncmp(name, families[i], strlen(families[i])) == 0)
      return read_family(app, name, name + strlen(families[i]), fact, status);
  Nearest nearest = {.typed = name};
  for (FactId id = 0; id < FACT_COUNT; id++) {
    nearest_offer(&nearest, names[id]);
    if (strcmp(names[id], name) != 0) continue;
    if (app == NULL) return true;
    const Scene scene = app_scene(app);
    *fact = of_scene(&scene, id);
    return true;
  }
  nearest_report(&nearest, "fact", status);
  if (strpbrk(nearest.typed, "+*/<>=") != NULL)
    status_set(status, STATUS_USAGE, "'%.60s' needs blanks around its operator", nearest.typed);
  return false;
}
