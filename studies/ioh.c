#include "studies/ioh.h"
#include "problems/registry.h"

#include <dirent.h>
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "algos/setup_options.h"
#include "base/file.h"
#include "base/json/writer.h"
#include "base/text.h"

// The problem's place in the catalog, so that separate studies agree on it.
static uint32_t function_id(const Study *study, size_t index) {
  uint32_t id = 1;
  while (problem_at(id - 1) != study_setup(study, index)->problem->info) id++;
  return id;
}

// Each run is a header, its improvements, and its last call.
static void write_data(const Study *study, size_t index, FILE *out) {
  for (uint32_t run = 0; run < study_runs(study); run++) {
    const Outcome *outcome = study_outcome(study, index, run);
    if (outcome == NULL || outcome->improvement_count == 0) continue;
    fputs("evaluations raw_y\n", out);
    for (size_t i = 0; i < outcome->improvement_count; i++)
      fprintf(out, "%" PRIu64 " %s\n", outcome->improvements[i].evaluations,
              number_exact(outcome->improvements[i].value).text);
    if (outcome->improvements[outcome->improvement_count - 1].evaluations < outcome->evaluations)
      fprintf(out, "%" PRIu64 " %s\n", outcome->evaluations, number_exact(outcome->best).text);
  }
}

static void write_runs(Json *json, const Study *study, size_t index) {
  json_open(json, "runs", '[');
  for (uint32_t run = 0; run < study_runs(study); run++) {
    const Outcome *outcome = study_outcome(study, index, run);
    if (outcome == NULL || outcome->improvement_count == 0) continue;
    json_open_flat(json, NULL, '{');
    json_whole(json, "instance", 1);
    json_whole(json, "evals", outcome->evaluations);
    json_open(json, "best", '{');
    json_whole(json, "evals", outcome->improvements[outcome->improvement_count - 1].evaluations);
    json_number(json, "y", outcome->best);
    json_numbers(json, "x", NULL, 0);
    json_close(json, '}');
    json_close(json, '}');
  }
  json_close(json, ']');
}

static void write_index(const Study *study, size_t index, const char *label, const char *data_path,
                        FILE *out) {
  const Setup *setup = study_setup(study, index);
  Text options = {0};
  setup_format(setup, options.text, sizeof options.text);
  Json json = {.out = out};
  json_open(&json, NULL, '{');
  json_text(&json, "version", "0.3.3");
  json_text(&json, "suite", "qscope");
  json_whole(&json, "function_id", function_id(study, index));
  json_text(&json, "function_name", setup->problem->info->name);
  json_bool(&json, "maximization", setup->problem->maximize);
  json_open_flat(&json, "algorithm", '{');
  json_text(&json, "name", label);
  json_text(&json, "info", options.text);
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
  const uint32_t id = function_id(study, index);
  const char *name = setup->problem->info->name;
  const Text own = text_of("%s/%zu-%s", folder, index + 1, setup->algorithm->name);
  // The index names the data by a path from the set-up's own folder.
  const Text data =
      text_of("data_f%u_%s/IOHprofiler_f%u_DIM%u.dat", id, name, id, setup->problem->dimensions);
  const Text data_folder = text_of("%s/data_f%u_%s", own.text, id, name);
  const Text data_path = text_of("%s/%s", own.text, data.text);
  const Text index_path = text_of("%s/IOHprofiler_f%u_%s.json", own.text, id, name);
  if (data_path.cut || index_path.cut)
    return STATUS_FAIL(status, "cannot write in %s: the path is too long", folder);

  if (!file_make_folders(data_folder.text, status)) return false;
  NewFile file;
  if (!file_begin(&file, data_path.text, status)) return false;
  write_data(study, index, file.stream);
  if (!file_commit(&file, status) || !file_begin(&file, index_path.text, status)) return false;
  write_index(study, index, label, data.text, file.stream);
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
