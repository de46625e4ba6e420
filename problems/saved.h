// A problem inside a session: its name, its size, its options and whatever its kind adds.
#pragma once

#include "problems/registry.h"

// Writes the member "problem" of an open object.
void problem_save(const Problem *problem, Json *json);
// Returns one reference, or NULL with a fault in the node.
Problem *problem_load(Node node);
