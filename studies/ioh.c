#include "studies/ioh.h"

#include <dirent.h>
#include <float.h>
#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "algos/setup_options.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/infeasible.h"
#include "base/json/writer.h"
#include "base/text.h"
#include "problems/interface/kind.h"
#include "problems/registry.h"

// What IOHanalyzer knows a problem by. Separate studies agree on it.
typedef struct {
  uint32_t id;
  Text name;
} Function;

// Writes what sets the problem apart from the plain one of its name: nothing, if it is that one.
static void write_variant(const Problem *problem, FILE *out) {
  const ProblemOption *const *options = problem->kind->options;
  bool plain = true;
  for (size_t i = 0; options != NULL && options[i] != NULL; i++) {
    const ProblemSetting *setting = problem_setting(&problem->options, options[i]->flag.name);
    if (setting == NULL) continue;
    plain = false;
    if (strcmp(setting->flag, "file") == 0) continue; // its contents count, not its path
    const char *text = setting->text != NULL ? setting->text : "";
    fprintf(out, "%s %" PRIu64 " %s\n", setting->flag, setting->number, text);
  }
  if (plain || problem->kind->save == NULL) return;
  Json json = {.out = out};
  json_open_flat(&json, NULL, '{');
  problem->kind->save(problem, &json);
  json_close(&json, '}');
}

// A plain problem has its place in the catalog; any other has a hash, which fits R's integers.
static bool identify(const Problem *problem, Function *function, Status *status) {
  enum { FIRST_HASHED_ID = 1000, HASHED_IDS = 2000000000 };
  char *variant = NULL;
  size_t size = 0;
  FILE *out = open_memstream(&variant, &size);
  if (out == NULL) return STATUS_NO_MEMORY(status);
  write_variant(problem, out);
  const bool written = fclose(out) == 0;
  *function = (Function){.id = 1, .name = text_of("%s", problem->info->name)};
  while (problem_at(function->id - 1) != problem->info) function->id++;
  if (written && size > 0) {
    uint64_t hash = function->id;
    for (size_t i = 0; i < size; i++) hash = hash_add(hash, (unsigned char)variant[i]);
    function->id = FIRST_HASHED_ID + (uint32_t)(hash % HASHED_IDS);
    text_add(&function->name, "-%u", function->id);
  }
  free(variant);
  return written || STATUS_NO_MEMORY(status);
}

// The format has only finite numbers. Having no value is the worst that there is.
static double finite_value(const Problem *problem, double value) {
  if (isnan(feasible_or_nan(value))) return problem->maximize ? -DBL_MAX : DBL_MAX;
  return clamp_f64(value, -DBL_MAX, DBL_MAX);
}

static uint64_t best_found_at(const Outcome *outcome) {
  const size_t count = outcome->improvement_count;
  return count > 0 ? outcome->improvements[count - 1].evaluations : 1;
}

static void write_row(const Problem *problem, uint64_t evaluations, double value, FILE *out) {
  fprintf(out, "%" PRIu64 " %s\n", evaluations, number_exact(finite_value(problem, value)).text);
}

// Each run is a header, its first call, its improvements, and its last call.
static void write_data(const Study *study, size_t index, FILE *out) {
  const Problem *problem = study_setup(study, index)->problem;
  for (uint32_t run = 0; run < study_runs(study); run++) {
    const Outcome *outcome = study_outcome(study, index, run);
    if (outcome == NULL) continue;
    const Improvement *improvements = outcome->improvements;
    fputs("evaluations raw_y\n", out);
    if (outcome->improvement_count == 0 || improvements[0].evaluations > 1)
      write_row(problem, 1, NAN, out);
    for (size_t i = 0; i < outcome->improvement_count; i++)
      write_row(problem, improvements[i].evaluations, improvements[i].value, out);
    if (best_found_at(outcome) < outcome->evaluations)
      write_row(problem, outcome->evaluations, outcome->best, out);
  }
}

static bool has_runs(const Study *study, size_t index) {
  for (uint32_t run = 0; run < study_runs(study); run++)
    if (study_outcome(study, index, run) != NULL) return true;
  return false;
}

static void write_runs(Json *json, const Study *study, size_t index) {
  json_open(json, "runs", '[');
  for (uint32_t run = 0; run < study_runs(study); run++) {
    const Outcome *outcome = study_outcome(study, index, run);
    if (outcome == NULL) continue;
    json_open_flat(json, NULL, '{');
    json_whole(json, "instance", 1);
    json_whole(json, "evals", outcome->evaluations);
    json_open(json, "best", '{');
    json_whole(json, "evals", best_found_at(outcome));
    json_number(json, "y", finite_value(study_setup(study, index)->problem, outcome->best));
    json_numbers(json, "x", NULL, 0);
    json_close(json, '}');
    json_close(json, '}');
  }
  json_close(json, ']');
}

static void write_index(const Study *study, size_t index, const Function *function,
                        const char *label, const char *data_path, FILE *out) {
  const Setup *setup = study_setup(study, index);
  char options[SETUP_LINE_SIZE];
  setup_format(setup, options, sizeof options);
  Json json = {.out = out};
  json_open(&json, NULL, '{');
  json_text(&json, "version", "0.3.3");
  json_text(&json, "suite", "qscope");
  json_whole(&json, "function_id", function->id);
  json_text(&json, "function_name", function->name.text);
  json_bool(&json, "maximization", setup->problem->maximize);
  json_open_flat(&json, "algorithm", '{');
  json_text(&json, "name", label);
  json_text(&json, "info", options);
  json_close(&json, '}');
  json_key(&json, "attributes");
  fputs("[\"evaluations\", \"raw_y\"]", out);
  json_open(&json, "scenarios", '[');
  json_open(&json, NULL, '{');
  json_whole(&json, "dimension", setup->problem->dimensions);
  json_text(&json, "path", data_path);
  write_runs(&json, study, index);
  json_close(&json, '}');
  json_close(&json, ']');
  json_close(&json, '}');
}

static bool write_setup(const Study *study, size_t index, const char *label, const char *folder,
                        Status *status) {
  const Setup *setup = study_setup(study, index);
  Function function;
  if (!identify(setup->problem, &function, status)) return false;
  const uint32_t id = function.id;
  const char *name = function.name.text;
  const Text own = text_of("%s/%zu-%s", folder, index + 1, setup->algorithm->name);
  // The index names the data by a path from the set-up's own folder.
  const Text data =
      text_of("data_f%u_%s/IOHprofiler_f%u_DIM%u.dat", id, name, id, setup->problem->dimensions);
  const Text data_folder = text_of("%s/data_f%u_%s", own.text, id, name);
  const Text data_path = text_of("%s/%s", own.text, data.text);
  const Text index_path = text_of("%s/IOHprofiler_f%u_%s.json", own.text, id, name);
  if (data_path.cut || index_path.cut)
    return STATUS_FAIL(status, "cannot write in %s: the path is too long", folder);

  // An interrupted study may have no run of this set-up, and the loader fails on an empty file.
  if (!has_runs(study, index)) return file_make_folders(own.text, status);
  if (!file_make_folders(data_folder.text, status)) return false;
  NewFile file;
  if (!file_begin(&file, data_path.text, status)) return false;
  write_data(study, index, file.stream);
  if (!file_commit(&file, status) || !file_begin(&file, index_path.text, status)) return false;
  write_index(study, index, &function, label, data.text, file.stream);
  return file_commit(&file, status);
}

bool ioh_prepare(const char *folder, Status *status) {
  if (!file_make_folders(folder, status)) return false;
  DIR *directory = opendir(folder);
  if (directory == NULL) return file_write_failed(folder, status);
  // An earlier study left the folder of its first set-up.
  bool used = false;
  for (const struct dirent *entry = readdir(directory); entry != NULL; entry = readdir(directory))
    used |= strncmp(entry->d_name, "1-", 2) == 0;
  closedir(directory);
  if (!used) return true;
  return STATUS_FAIL(status,
                     "%s already holds a study; give each its own folder, such as %s/second",
                     folder, folder);
}

bool ioh_write(const Study *study, const IohLabel *labels, const char *folder, Status *status) {
  for (size_t i = 0; i < study_count(study); i++)
    if (!write_setup(study, i, labels[i].text, folder, status)) return false;
  return true;
}
