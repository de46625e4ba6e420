#include "problems/interface/shared_options.h"

const ProblemOption file_option = {
    .flag = {.name = "file", .value = "FILE", .help = "A problem's file; its kind is recognised"},
    .implies_kind = true,
};

const ProblemOption instance_option = {
    .flag = {.name = "instance",
             .value = "K",
             .help = "Which problem of the file, or which generated one"},
    .whole = true,
};

const ProblemOption maximize_option = {
    .flag = {.name = "maximize", .help = "Maximise your own objective, or a QUBO"},
    .needs = "-p formula, command or qubo",
};

uint64_t problem_instance_number(const ProblemOptions *options) {
  const ProblemSetting *instance = problem_setting(options, "instance");
  return instance != NULL ? instance->number : 1;
}
