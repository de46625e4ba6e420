// A set-up as options: read from a command line, the prompt, a lesson or a table, and written back.
#pragma once

#include "algos/engine/setup.h"
#include "base/options.h"
#include "problems/registry.h"

extern const Option setup_method_options[], setup_limit_options[];
extern Option setup_problem_options[]; // with every kind's own; complete before main starts
#define SETUP_OPTION_TABLES setup_method_options, setup_problem_options, setup_limit_options

// `name` overrides -p, unless it is NULL. The result points into the options.
bool options_to_problem(const Options *options, const char *name, ProblemOptions *problem,
                        Status *status);
// Changes only the limits that are given.
bool options_to_limits(const Options *options, Limits *limits, Status *status);
// Applies --set, --seed and the limits. With `lenient`, a parameter that the algorithm lacks is
// passed over. A seed that is not given is drawn.
bool options_finish_setup(const Options *options, bool lenient, Setup *setup, Status *status);
// The whole set-up, checked with run_check. On success the caller releases it.
bool options_to_setup(const Options *options, Setup *setup, Status *status);
// The same from one line of options. Without `may_read_files`, --file is refused.
bool setup_parse(const char *line, bool may_read_files, Setup *setup, Status *status);

enum { SETUP_LINE_SIZE = 48000 };
// Options that give this set-up again, quoted for a shell. Defaults are left out.
void setup_format(const Setup *setup, char *out, size_t size);
