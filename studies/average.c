#include "studies/average.h"

#include <pthread.h>
#include <stdlib.h>

#include "algos/engine/inspect.h"
#include "base/infeasible.h"

typedef struct {
  Setup setup;
  Average curve;
  pthread_t thread;
  bool threaded, done;
  Status status;
} Worker;

const char *quantity_name(Quantity quantity) {
  static const char *const names[QUANTITY_COUNT] = {"best", "mean",  "Prob(b)",
                                                    "C_av", "C_max", "entropy"};
  return names[quantity];
}

static void *work(void *argument) {
  Worker *worker = argument;
  Average *curve = &worker->curve;
  Run *run = run_new(&worker->setup, &worker->status);
  worker->done = run != NULL;
  if (run == NULL) return NULL;
  for (size_t i = 0; i < curve->count; i++) {
    while ((double)run->state->generation < curve->x[i] || !run_generation_is_done(run))
      if (!run_step(run)) break;
    curve->y[QUANTITY_BEST][i] = feasible_or_nan(run->state->best_value);
    curve->y[QUANTITY_MEAN][i] = inspect_mean(run);
    double gauges[GAUGE_ROLE_COUNT];
    inspect_gauges(run, gauges);
    curve->y[QUANTITY_PROB][i] = gauges[GAUGE_ROLE_PROB];
    curve->y[QUANTITY_CAV][i] = gauges[GAUGE_ROLE_CAV];
    curve->y[QUANTITY_CMAX][i] = gauges[GAUGE_ROLE_CMAX];
    curve->y[QUANTITY_ENTROPY][i] = gauges[GAUGE_ROLE_ENTROPY];
  }
  run_free(run);
  return NULL;
}

// The first works on this thread, as does any that cannot have a thread of its own.
static void work_together(Worker *workers, uint32_t count) {
  for (uint32_t i = 1; i < count; i++)
    workers[i].threaded = pthread_create(&workers[i].thread, NULL, work, &workers[i]) == 0;
  for (uint32_t i = 0; i < count; i++) {
    if (workers[i].threaded)
      pthread_join(workers[i].thread, NULL);
    else
      work(&workers[i]);
  }
}

static void add_share(Average *average, const Average *curve, uint32_t runs) {
  for (Quantity quantity = 0; quantity < QUANTITY_COUNT; quantity++)
    for (size_t i = 0; i < average->count; i++)
      average->y[quantity][i] += curve->y[quantity][i] / runs;
}

bool average_runs(const AveragePlan *plan, Average *average, Status *status) {
  *average = (Average){.count = min_u64(plan->generations + 1, AVERAGE_MOST_POINTS)};
  for (size_t i = 1; i < average->count; i++) {
    const uint64_t generation = plan->generations * i / (average->count - 1);
    average->x[i] = (double)generation;
  }
  Worker *workers = calloc(plan->jobs, sizeof(Worker));
  if (workers == NULL) return STATUS_NO_MEMORY(status);
  bool done = true;
  for (uint32_t first = 0; done && first < plan->runs; first += plan->jobs) {
    const uint32_t count = min_u32(plan->jobs, plan->runs - first);
    for (uint32_t i = 0; i < count; i++) {
      workers[i] = (Worker){.setup = *plan->setup, .curve = *average};
      workers[i].setup.seed += first + i;
    }
    work_together(workers, count);
    for (uint32_t i = 0; done && i < count; i++) {
      done = workers[i].done;
      if (done)
        add_share(average, &workers[i].curve, plan->runs);
      else
        *status = workers[i].status;
    }
  }
  free(workers);
  return done;
}
