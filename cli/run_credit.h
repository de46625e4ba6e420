// `run --credit`: what each phase spent and earned.
#pragma once

#include "algos/engine/credit.h"
#include "base/json/writer.h"
#include "sessions/timeline/timeline.h"

// Replays the timeline from its start to where `result` stands. Fails if that gives another run.
bool run_credit_tally(const Timeline *timeline, const Run *result, Credit *credit, Status *status);
void run_credit_write(Json *json, const Credit *credit);
void run_credit_print(const Credit *credit);
