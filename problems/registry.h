// Every kind of problem, and the ways to make a problem from its name and options.
#pragma once

#include "base/json/reader.h"
#include "problems/interface/problem.h"

#define PROBLEM_DEFAULT "rastrigin"

const ProblemKind *problem_kind_at(size_t index); // NULL past the last

size_t problem_count(void);
const ProblemInfo *problem_at(size_t index); // NULL past the last
const ProblemInfo *problem_find(const char *name, Status *status);

// The options of all the kinds, each flag once, in the order of the help. NULL past the last.
const ProblemOption *problem_option_at(size_t index);
// The problem that options without -p ask for.
const char *problem_implied(const ProblemOptions *options);

// Refuses an option that does not apply to the named problem. Returns one reference.
Problem *problem_create(const ProblemOptions *options, Status *status);
// For one value at a point of `count` coordinates. A file decides its own size.
Problem *problem_create_for_point(const ProblemOptions *options, uint32_t count, Status *status);
// The same problem under another shift, or none. Returns one reference.
Problem *problem_reshifted(Problem *problem, bool shifted, uint64_t shift, Status *status);
// From a session's "problem" object, whose options have been read. It opens no file, and reports
// through the node.
Problem *problem_restore(const ProblemOptions *options, Node node);
