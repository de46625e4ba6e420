// Max-cut and QUBO, as kinds of problem.
#pragma once

#include "problems/graph/graph.h"
#include "problems/interface/kind.h"

extern const ProblemKind maxcut_kind, qubo_kind;

// For a problem of either kind.
static inline const Graph *graph_of(const Problem *problem) { return problem->instance; }
