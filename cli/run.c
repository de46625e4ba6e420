// qscope run: one run to its end, with no screen.
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "algos/engine/floor.h"
#include "algos/engine/inspect.h"
#include "algos/engine/schedule.h"
#include "algos/engine/state.h"
#include "algos/setup_options.h"
#include "base/bits.h"
#include "base/clock.h"
#include "base/file.h"
#include "base/infeasible.h"
#include "base/text.h"
#include "cli/command.h"
#include "cli/own_program.h"
#include "cli/progress.h"
#include "cli/run_credit.h"
#include "problems/interface/answer.h"
#include "sessions/export/trace.h"
#include "sessions/file/session.h"
#include "sessions/timeline/branches.h"

static const Option run_options[] = {
    {.name = "json", .help = "Print the result as JSON"},
    {.name = "credit", .help = "Add each phase's evaluations, improvements and share of the gain"},
    {.name = "save", .value = "FILE", .help = "Save the session at the end, or on Ctrl-C"},
    {.name = "resume",
     .value = "FILE",
     .help = "Go on from a saved session; limits are the run's totals"},
    {.name = "allow-command", .help = "Let a resumed session run the command that it names"},
    {.name = "trace",
     .value = "FILE",
     .help = "Write each generation's state and events as JSON Lines"},
    {.name = "events",
     .value = "LIST",
     .help = "The kinds of event to trace: all, none or a comma list"},
    {0},
};

static void tell_of_fixed_schedules(const Run *run, const Limits *limits) {
  if (limits->generations == run->setup.limits.generations) return;
  for (uint32_t i = 0; i < run->setup.algorithm->param_count; i++) {
    const Formula *formula = schedule_formula(run, i);
    if (formula != NULL && formula_uses(formula, INPUT_LAST))
      fprintf(stderr, "qscope: the schedule of %s keeps T = %" PRIu64 ", as it had so far.\n",
              run->setup.algorithm->params[i].name, run->setup.limits.generations);
  }
}

static bool extend(const Options *options, Timeline *timeline, Status *status) {
  const State *state = timeline->moment.run->state;
  Limits limits = timeline->setup.limits;
  if (!options_to_limits(options, &limits, status)) return false;
  if (limits.generations < state->generation || limits.evaluations < state->evaluations)
    return STATUS_MISUSE(status,
                         "the session is already at generation %" PRIu64 " with %" PRIu64
                         " evaluations; a limit is the run's total, not how many more",
                         state->generation, state->evaluations);
  tell_of_fixed_schedules(timeline->moment.run, &limits);
  if (options_first_of(options, setup_limit_options) != NULL)
    timeline_set_limits(timeline, &limits);
  // A long past is taken on trust here; the visualizer checks it in the background.
  if (state->generation <= timeline_generations_in(timeline, 0.5))
    timeline_check(timeline, clock_now() + 5);
  if (timeline->replay_differs)
    fputs("qscope: replaying this session no longer gives its stored state: its set-up was edited, "
          "or a release has corrected the method. Going on from the stored state.\n",
          stderr);
  timeline_work(timeline, INFINITY);
  return true;
}

static Timeline *begin(const Options *options, Status *status) {
  const char *resume = options_get(options, "resume");
  if (resume == NULL) {
    Setup setup;
    if (!options_to_setup(options, &setup, status)) return NULL;
    Timeline *timeline = timeline_new(&setup, TIMELINE_SMALL_BUDGET, status);
    setup_release(&setup);
    return timeline;
  }
  const Option *clash = options_first_of(options, setup_method_options);
  if (clash == NULL) clash = options_first_of(options, setup_problem_options);
  if (clash != NULL) {
    status_set(status, STATUS_USAGE,
               "--%s cannot go with --resume, which takes its set-up from the session",
               clash->name);
    return NULL;
  }
  Timeline *timeline = session_open(resume, TIMELINE_SMALL_BUDGET, status);
  if (timeline == NULL || extend(options, timeline, status)) return timeline;
  timeline_free(timeline);
  return NULL;
}

static bool read_events(const char *list, EventSet *kinds, Status *status) {
  if (list == NULL) {
    *kinds = EVENT_EVERY & ~(EVENT_BIT(EVENT_OBSERVE) | EVENT_BIT(EVENT_TABU));
    return true;
  }
  *kinds = strcmp(list, "all") == 0 ? EVENT_EVERY : 0;
  if (*kinds != 0 || strcmp(list, "none") == 0) return true;
  Text copy = text_of("%s", list);
  if (copy.cut) return STATUS_MISUSE(status, "the list of events is too long");
  for (char *rest = copy.text; rest != NULL;) {
    EventKind kind = 0;
    if (!event_find(strsep(&rest, ","), &kind, status)) return false;
    *kinds |= EVENT_BIT(kind);
  }
  return true;
}

// Walks from the cursor's generation to the end; `trace` may be NULL.
static void walk(const Timeline *timeline, Walker *walker, Trace *trace) {
  const Position from = timeline->moment.at;
  const Run *run = walker->run;
  timeline_place(timeline, walker, position_whole(from), NULL);
  for (;;) {
    const uint64_t generation = run->state->generation;
    const bool ended = run_generation_is_done(run) || run->state->cut != STOP_NONE;
    if (ended) {
      if (trace != NULL && generation >= from.generation) trace_end_generation(trace, run);
      const bool trace_failed = trace != NULL && ferror(trace->json.out);
      if (progress_interrupted() || trace_failed) return;
    }
    // The walk may start at an earlier checkpoint; the trace starts at the cursor's generation.
    const uint64_t next_generation = ended ? generation + 1 : generation;
    const bool is_traced = trace != NULL && next_generation >= from.generation;
    if (!timeline_walk(timeline, walker, is_traced ? &trace->listener : NULL)) return;
  }
}

static bool walk_tracing(const Options *options, const Timeline *timeline, Walker *walker,
                         Status *status) {
  const char *path = options_get(options, "trace");
  EventSet kinds = 0;
  if (!read_events(options_get(options, "events"), &kinds, status)) return false;
  FILE *out = strcmp(path, "-") == 0 ? stdout : fopen(path, "w");
  bool written = out != NULL;
  if (written) {
    Trace trace = trace_make(out, kinds);
    walk(timeline, walker, &trace);
    written = !ferror(out);
    written &= (out == stdout ? fflush(out) : fclose(out)) == 0;
  }
  return written || file_write_failed(path, status);
}

static void print_solution(const Run *run) {
  const uint32_t n = run->problem->dimensions;
  const uint64_t *bits =
      run->problem->domain == DOMAIN_BITS ? run->roles[ROLE_BEST_BITS]->words : NULL;
  double answer[PROBLEM_MOST_VARIABLES] = {0};
  if (bits == NULL) problem_answer_of(run->problem, run->roles[ROLE_BEST_POINT]->reals, answer);
  fputs(bits != NULL ? "best solution " : "best solution", stdout);
  for (uint32_t i = 0; i < n; i++) {
    if (bits != NULL)
      putchar(bits_get(bits, i) ? '1' : '0');
    else
      printf(" %s", number_short(answer[i], 9).text);
  }
  putchar('\n');
  problem_print_solution(run->problem, inspect_best_solution(run), stdout);
}

static void print_floor(const Run *run) {
  if (floor_standing(run->problem, floor_value(run), run->state->best_value) != FLOOR_REACHED)
    return;
  printf("floor         reached: the %u-bit grid point nearest the optimum", run->encoding.columns);
  const uint32_t bits = floor_finer_bits(run);
  if (bits > 0) printf("; try --set bits=%u", bits);
  putchar('\n');
}

// `credit` may be NULL.
static void print_result(const Run *run, const Credit *credit, bool as_json) {
  if (as_json) {
    Json json = {.out = stdout};
    json_open_flat(&json, NULL, '{');
    result_write(&json, run);
    if (credit != NULL) run_credit_write(&json, credit);
    json_close(&json, '}');
    return;
  }
  const Optimum *optimum = &run->problem->optimum;
  printf("%s on %s, seed %" PRIu64 "\n", run->setup.algorithm->title, run->problem->title,
         run->setup.seed);
  printf("stopped by    %s\ngenerations   %" PRIu64 "\nevaluations   %" PRIu64 "\n",
         stop_reason_name(run_stop_reason(run)), run->state->generation, run->state->evaluations);
  printf("best value    %s\n", number_short(run->state->best_value, 12).text);
  if (optimum->kind != OPTIMUM_UNKNOWN)
    printf("%-13s %s\n", optimum->kind == OPTIMUM_EXACT ? "optimum" : "bound",
           number_short(optimum->value, 12).text);
  print_floor(run);
  if (!isnan(feasible_or_nan(run->state->best_value))) print_solution(run);
  printf("state hash    %016" PRIx64 "\n", state_hash(run));
  if (credit != NULL) run_credit_print(credit);
}

// The file is begun first, so that a path that cannot be written fails before the work, not after.
static bool can_save(const char *path, Status *status) {
  NewFile file;
  if (path == NULL) return true;
  if (!file_begin(&file, path, status)) return false;
  file_abandon(&file);
  return true;
}

// Takes the timeline itself to the end, to be saved. After Ctrl-C it still goes as far as
// `at_least`, so that the session is not behind its trace.
static void rush(Timeline *timeline, uint64_t at_least) {
  while (moment_stop_reason(&timeline->moment) == STOP_NONE) {
    if (progress_interrupted() && timeline->moment.at.generation >= at_least) return;
    timeline_rush(timeline, clock_now() + 0.1);
    if (timeline->fell_short) return;
  }
}

// A resumed run that was given one new limit may stop at the other, which the session brought.
static void warn_of_saved_limit(const Options *options, StopReason reason) {
  if (options_get(options, "resume") == NULL) return;
  if (options_first_of(options, setup_limit_options) == NULL) return;
  if (reason != STOP_GENERATIONS && reason != STOP_EVALUATIONS) return;
  const char *limit = stop_reason_name(reason);
  if (options_get(options, limit) != NULL) return;
  fprintf(stderr, "qscope: the session's own limit on %s ended the run; raise it with --%s\n",
          limit, limit);
}

static void report(const Options *options, const Run *result, const Credit *credit) {
  const char *trace = options_get(options, "trace");
  const bool trace_has_stdout = trace != NULL && strcmp(trace, "-") == 0;
  if (!trace_has_stdout) print_result(result, credit, options_get(options, "json") != NULL);
  if (isnan(result->state->best_value) && result->state->evaluations > 0)
    fputs("qscope: the objective was not a finite number anywhere it was tried\n", stderr);
  if (is_infeasible(result->state->best_value))
    fputs("qscope: no point that was tried met every constraint\n", stderr);
  warn_of_saved_limit(options, run_stop_reason(result));
}

static bool finish(const Options *options, Timeline *timeline, Walker *walker, Status *status) {
  const char *save = options_get(options, "save");
  const Problem *problem = timeline->setup.problem;
  if (!can_save(save, status) || !own_program_admit(options, problem, status)) return false;
  const InputReport input = problem_tell_input(timeline->moment.run->problem);
  if (input.read.text[0] != '\0') fprintf(stderr, "qscope: read %s\n", input.read.text);
  if (input.warning.text[0] != '\0') fprintf(stderr, "qscope: warning: %s\n", input.warning.text);
  uint64_t traced_to = 0;
  if (options_get(options, "trace") != NULL) {
    if (!walk_tracing(options, timeline, walker, status)) return false;
    traced_to = walker->run->state->generation;
  } else if (save == NULL) {
    walk(timeline, walker, NULL);
  }
  if (save != NULL) rush(timeline, traced_to);

  const Run *result = save != NULL ? timeline->moment.run : walker->run;
  const StopReason reason = run_stop_reason(result);
  const bool interrupted = reason == STOP_NONE || reason == STOP_UNANSWERED;
  const bool is_unanswered = interrupted && own_program_stopped(problem, status);
  if (is_unanswered && own_program_lacks_leave(problem)) return false;
  const bool wants_credit = options_get(options, "credit") != NULL && !interrupted;
  Credit credit;
  const bool has_credit = wants_credit && run_credit_tally(timeline, result, &credit, status);
  report(options, result, has_credit ? &credit : NULL);
  if (save != NULL && !session_save(timeline, save, status)) return false;
  if (!interrupted) return has_credit || !wants_credit;
  if (is_unanswered && save != NULL)
    fprintf(stderr, "qscope: saved as far as it came; go on with --resume and --allow-command\n");
  if (is_unanswered) return false;
  const char *advice = save != NULL ? "; go on with --resume" : "";
  return STATUS_FAIL(status, "interrupted at generation %" PRIu64 "%s", result->state->generation,
                     advice);
}

static bool run(const Options *options, Status *status) {
  if (options_get(options, "events") != NULL && options_get(options, "trace") == NULL)
    return STATUS_MISUSE(status, "--events needs --trace");
  const char *trace = options_get(options, "trace");
  const char *save = options_get(options, "save");
  if (trace != NULL && strcmp(trace, "-") == 0 && options_get(options, "json") != NULL)
    return STATUS_MISUSE(status,
                         "--trace - and --json both want the standard output; trace to a file");
  if (trace != NULL && strcmp(trace, "-") == 0 && options_get(options, "credit") != NULL)
    return STATUS_MISUSE(status,
                         "--trace - and --credit both want the standard output; trace to a file");
  if (save != NULL && strcmp(save, "-") == 0)
    return STATUS_MISUSE(status, "--save takes a file, not -");
  Timeline *timeline = begin(options, status);
  if (timeline == NULL) return false;
  progress_catch_interrupts();
  Walker walker = {.run = run_new(&timeline->setup, status)};
  const bool done = walker.run != NULL && finish(options, timeline, &walker, status);
  run_free(walker.run);
  timeline_free(timeline);
  return done;
}

const Command run_command = {
    .name = "run",
    .usage = "run SETUP | --resume FILE  [--json] [--credit] [--save FILE] [--trace FILE]",
    .summary = "Run once, with no screen, and print the result",
    .tables = {SETUP_OPTION_TABLES, run_options, own_program_options},
    .most_operands = 0,
    .run = run,
};
