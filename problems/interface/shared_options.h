// The options that several kinds take. A flag has one help and one refusal, so it is declared once.
#pragma once

#include "problems/interface/options.h"

extern const ProblemOption file_option, instance_option, maximize_option;

// What --instance says, or else 1.
uint64_t problem_instance_number(const ProblemOptions *options);
