// What is drawn over a matrix while a step is shown happening. At rest, these draw nothing.
#pragma once

#include "tui/views/matrix.h"
#include "tui/views/view.h"

// Whether the last step flipped any Q-bit.
bool moving_has_flips(const Scene *scene);
// Lights a drawn cell, once, if the last step flipped its Q-bit. `who` may be NO_INDEX.
void moving_flash(const Scene *scene, Pane cell, uint32_t who, uint32_t where);
// Slides the step's copies from their sources onto their targets, in the matrix's second strip.
void moving_slide(const Scene *scene, const Matrix *matrix, const AttemptRecord *attempt);
