// A method can grow without disturbing the sessions and hashes of release 1.
#include <stdlib.h>
#include <string.h>

#include "algos/engine/released.h"
#include "algos/engine/state.h"
#include "algos/registry.h"
#include "base/file.h"
#include "base/text.h"
#include "sessions/file/parts.h"
#include "tests/support/runs.h"
#include "tests/support/suite.h"

static const char *const methods[] = {"qpso", "qea"};

// Its default is not what release 1 did.
static const ParamSpec added_param = {
    .name = "added", .type = PARAM_REAL, .most = 1, .initial = 0.75, PARAM_FORMERLY(0.25)};
static const FieldSpec added_field = {
    .name = "added", .type = FIELD_VALUE, .columns = EXTENT_POPULATION};

static void do_nothing(Run *run) { (void)run; }
static const Phase added_phase = {.name = "added", .when = WHEN_LOOPING, .work = do_nothing};

// A release 1 sample, and a copy of its method's tables with one more row in each.
typedef struct {
  cJSON *json;
  Status status;
  Node state;
  uint64_t hash;
  Setup setup;
  Algorithm grown;
  ParamSpec params[PARAM_MOST];
  FieldSpec fields[FIELD_MOST];
  Phase phases[PHASE_MOST];
} Trial;

static void begin(Trial *trial, const char *method) {
  char *text = file_read_text(text_of("tests/sessions/fixtures/version-1/%s.json", method).text,
                              &trial->status);
  ASSERT_OK(text != NULL, trial->status);
  trial->json = node_parse(text, &trial->status);
  free(text);
  const Node root = {.json = trial->json, .status = &trial->status};
  ASSERT_OK(setup_read(node_at(root, "setup"), &trial->setup), trial->status);
  trial->state = node_at(root, "state");
  trial->hash = node_hex(node_at(trial->state, "hash"));

  Algorithm *grown = &trial->grown;
  *grown = *trial->setup.algorithm;
  memcpy(trial->params, grown->params, grown->param_count * sizeof(ParamSpec));
  memcpy(trial->fields, grown->fields, grown->field_count * sizeof(FieldSpec));
  trial->params[grown->param_count++] = added_param;
  trial->fields[grown->field_count++] = added_field;
  // One phase in the middle, which moves the later ones, and one at the end.
  trial->phases[0] = grown->phases[0];
  trial->phases[1] = added_phase;
  memcpy(&trial->phases[2], &grown->phases[1], (grown->phase_count - 1) * sizeof(Phase));
  trial->phases[grown->phase_count + 1] = added_phase;
  trial->phases[grown->phase_count + 1].name = "added_last";
  grown->phase_count += 2;
  grown->params = trial->params;
  grown->fields = trial->fields;
  grown->phases = trial->phases;
  trial->setup.algorithm = grown;
  params_read(node_at(root, "setup"), grown, trial->setup.params);
}

static void end(Trial *trial, Run *run) {
  run_free(run);
  setup_release(&trial->setup);
  cJSON_Delete(trial->json);
}

static Run *opened(Trial *trial) {
  Run *run = run_new(&trial->setup, &trial->status);
  size_t edits_done = 0;
  ASSERT_OK(run != NULL && state_read(trial->state, run, &edits_done), trial->status);
  return run;
}

// The caller deletes it.
static cJSON *saved(const Run *run) {
  char *text = NULL;
  size_t size = 0;
  Json json = {.out = open_memstream(&text, &size)};
  json_open(&json, NULL, '{');
  state_write(&json, run, 0);
  json_close(&json, '}');
  fclose(json.out);
  cJSON *parsed = cJSON_Parse(text);
  free(text);
  return parsed;
}

START_TEST(a_grown_method_opens_a_sample_and_saves_it_unchanged) {
  Trial trial = {0};
  begin(&trial, methods[_i]);
  Run *run = opened(&trial);
  ck_assert_uint_eq(state_hash(run), trial.hash);
  ck_assert_double_eq(run->state->params[trial.grown.param_count - 1], 0.25);
  cJSON *again = saved(run);
  ck_assert(cJSON_Compare(again->child, trial.state.json, true));
  cJSON_Delete(again);
  end(&trial, run);
}

START_TEST(a_grown_method_replays_to_the_same_hash) {
  Trial trial = {0};
  begin(&trial, methods[_i]);
  Run *run = run_new(&trial.setup, &trial.status);
  const uint64_t saved_at = position_read(trial.state, &trial.grown).generation;
  while (run->state->generation < saved_at) run_step_generation(run);
  ck_assert_uint_eq(state_hash(run), trial.hash);
  end(&trial, run);
}

// The method's code knows its rows by index, so here they are moved in a run that does not step.
START_TEST(the_order_of_the_rows_does_not_matter) {
  Trial trial = {0};
  begin(&trial, methods[_i]);
  Run *run = run_new(&trial.setup, &trial.status);
  const size_t last = trial.grown.param_count - 1;
  trial.params[last] = trial.params[0];
  trial.params[0] = added_param;
  run->setup.params[last] = run->setup.params[0];
  const Field first = run->fields[0];
  run->fields[0] = run->fields[trial.grown.field_count - 1];
  run->fields[trial.grown.field_count - 1] = first;
  size_t edits_done = 0;
  ASSERT_OK(state_read(trial.state, run, &edits_done), trial.status);
  ck_assert_uint_eq(state_hash(run), trial.hash);
  end(&trial, run);
}

START_TEST(what_is_added_is_hashed_and_saved_once_it_is_used) {
  Trial trial = {0};
  begin(&trial, methods[_i]);
  Run *run = opened(&trial);
  run->state->params[trial.grown.param_count - 1] = added_param.initial;
  const uint64_t with_param = state_hash(run);
  ck_assert_uint_ne(with_param, trial.hash);
  run->fields[trial.grown.field_count - 1].reals[1] = 0;
  const uint64_t with_both = state_hash(run);
  ck_assert_uint_ne(with_both, with_param);

  cJSON *again = saved(run);
  trial.state.json = again->child;
  Run *reopened = opened(&trial);
  ck_assert_uint_eq(state_hash(reopened), with_both);
  run_free(reopened);
  cJSON_Delete(again);
  end(&trial, run);
}

SUITE(EACH(a_grown_method_opens_a_sample_and_saves_it_unchanged, COUNT_OF(methods)),
      EACH(a_grown_method_replays_to_the_same_hash, COUNT_OF(methods)),
      EACH(the_order_of_the_rows_does_not_matter, COUNT_OF(methods)),
      EACH(what_is_added_is_hashed_and_saved_once_it_is_used, COUNT_OF(methods)))
