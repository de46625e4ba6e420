// A view draws one panel from a read-only Scene. It asks the run for kinds of thing (see Role),
// never for an algorithm by name.
#pragma once

#include "sessions/export/camera.h"
#include "sessions/survey/tapestry.h"
#include "sessions/timeline/breakpoints.h"
#include "sessions/timeline/journal.h"
#include "sessions/timeline/leaderboard.h"
#include "sessions/timeline/race.h"
#include "studies/live.h"
#include "tui/draw/pane.h"

typedef struct View View;

typedef enum { MATRIX_ONE, MATRIX_ALL, MATRIX_MEAN, MATRIX_MODES } MatrixMode;

// What the arrow keys do in a view. From STEER_LOG on they move along a list.
typedef enum {
  STEER_NONE,
  STEER_QBIT,
  STEER_ITEM,
  STEER_INDIVIDUAL,
  STEER_TIME,
  STEER_CAMERA,
  STEER_MAP,
  STEER_PAIR,
  STEER_PARAMS,
  STEER_LOG,
  STEER_WHY,
  STEER_MARKS,
  STEER_BRANCHES,
  STEER_TRIAL,
  STEER_LEADERBOARD,
  STEER_CANDIDATES,
  STEER_MATTERS,
  STEER_TABLE,
  STEER_ANCESTRY,
  STEER_TAPESTRY, // its row is the generation that Enter would go to
  STEER_KINDS
} Steer;

// Everything that the user has chosen about how to look at the run.
typedef struct {
  uint32_t screen;
  const View *focus, *highlight; // either may be NULL
  bool zoomed, presenting;
  uint32_t who, where; // the selected individual, and its Q-bit or variable
  uint32_t solution;   // picked among that individual's, from 1; with 0, see scene_solution
  MatrixMode matrix;
  Stride stride;              // of the last step; for the caption alone, never for a panel
  uint32_t rows[STEER_KINDS]; // the chosen row of each list; NO_INDEX for the default
  double pending[PARAM_MOST]; // values that wait for a restart; NaN for none
  const Formula *pending_formulas[PARAM_MOST]; // where one waits: its formula, or NULL
  EventSet logged;
  bool with_discarded;
  bool swap_axis; // generations for evaluations, and the reverse
  Camera camera;  // counts only while it is held: see sphere_camera
  struct {
    uint32_t across, up;
    double zoom, x, y; // the centre, as shares of the box
  } map;
  struct {
    uint32_t draws, ones; // no draws: nothing to show
    uint32_t repeats;     // so that measuring again gives other draws
    double probability;
  } histogram;
  Breakpoints breakpoints;
} Controls;

typedef struct {
  const Timeline *timeline;
  const Moment *moment;
  const Run *run; // at the cursor
  const Controls *controls;
  const Journal *journal;   // NULL while it is not kept up
  const Tapestry *tapestry; // NULL until it is begun
  const LiveStudies *live;
  const Leaderboard *leaderboard;
  const struct TunerReport *tuner; // see tuner_report.h
  const Race *race;
  const struct Ancestry *ancestry;    // NULL until the story of the best is told
  const struct CreditReport *credit;  // see credit.h
  const struct PairStudy *pairs;      // see pairs.h
  const struct FiringSurvey *firings; // of the rotation table's entries; may be NULL
  bool focused;                       // the view being drawn has the keys
  bool is_preview;                    // it is only glanced at, so it may leave out small marks
  // The share of the last step that is still to be shown, already eased: 1 as it begins, falling
  // to 0 at rest. What the step moved is drawn at `after + motion * (before - after)`.
  double motion;
} Scene;

struct View {
  const char *name;
  bool (*applies)(const Scene *scene); // NULL: always
  void (*draw)(const Scene *scene, Pane pane);
  // For a list: the rows that show all of it, so that a layout can give the rest away. Or NULL.
  int32_t (*rows)(const Scene *scene);
  Steer steer;
  bool reads_journal;
  // The one kind of problem that it draws, or NULL. Such a view leads the Problem screen.
  const ProblemKind *problem_kind;
};

// clang-format off
#define VIEWS(ROW) \
  ROW(heatmap) ROW(operator) ROW(phases) ROW(code) ROW(params) ROW(curve) \
  ROW(qbit) ROW(history) ROW(why) ROW(sphere) ROW(chains) \
  ROW(landscape) ROW(distribution) ROW(well) ROW(stroke) ROW(normal) ROW(knapsack) \
  ROW(population) ROW(groups) ROW(gauges) ROW(lookup) \
  ROW(log) ROW(marks) ROW(branches) ROW(race) ROW(own) ROW(rival) ROW(band) ROW(trial) \
  ROW(graph) ROW(qubo) ROW(candidates) ROW(leader) \
  ROW(tour) ROW(keys) \
  ROW(leaderboard) ROW(credit) ROW(ancestry) ROW(tapestry) ROW(pairs) ROW(solved) ROW(matters) \
  ROW(ends)
// clang-format on
#define DECLARE_VIEW(name) extern const View name##_view;
VIEWS(DECLARE_VIEW)

extern const View *const views[]; // ends with NULL
const View *view_find(const char *name, Status *status);
static inline bool view_applies(const View *view, const Scene *scene) {
  if (view->problem_kind != NULL && view->problem_kind != scene->run->problem->kind) return false;
  return view->applies == NULL || view->applies(scene);
}

bool scene_has_qbits(const Scene *scene);  // binary ones
bool scene_has_qubits(const Scene *scene); // those, or points on the sphere
bool scene_has_groups(const Scene *scene);
bool scene_has_table(const Scene *scene); // a rotation table, fixed or not
// How many places the selection has: Q-bits, or else variables.
uint32_t run_places(const Run *run);
// The variable that a place belongs to.
uint32_t run_variable_of(const Run *run, uint32_t where);
// The row of ROLE_SAMPLES or ROLE_POINTS that every panel shows. Of the selected individual's
// solutions it is the one picked, else the one that the phase last worked on, else the best.
uint32_t scene_solution(const Scene *scene);
// The method's gauges. Through the phase in which the NOT gate fires, its counter reads as it did
// on firing, though the state has already reset it.
size_t scene_gauges(const Scene *scene, Gauge out[GAUGE_MOST]);
const Phase *scene_phase(const Scene *scene);
// Whether the cursor's phase has had this kind of event.
bool scene_phase_had(const Scene *scene, EventKind kind);
// The last entry of a journal's list up to the cursor, or NULL.
const Entry *scene_last(const Scene *scene, const Entries *entries);
// The selected Q-bit's last move, if the cursor's phase made it; else NULL.
const Event *scene_move(const Scene *scene);
// The row that a list has chosen, or `otherwise`; always below `count` unless that is 0.
uint32_t scene_row(const Scene *scene, Steer list, size_t count, size_t otherwise);
// The chosen cell of the sweep or ablation, which must exist.
uint32_t scene_trial_cell(const Scene *scene);
// The view that best shows this run's state at a glance.
const View *view_of_state(const Scene *scene);
// The same for its problem; the curve, if that has no picture.
const View *view_of_objective(const Scene *scene);
// A parameter as the user last set it, even if that waits for a restart.
double scene_param(const Scene *scene, size_t index);
// Says why that parameter has no effect on the run as it stands; empty if it has one.
Text scene_why_idle(const Scene *scene, size_t index);
// A parameter as a set-up would hold it, with its formula if it has one.
Setting scene_setting(const Scene *scene, size_t index);
