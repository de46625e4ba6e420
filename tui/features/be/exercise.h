// A phase that the student is carrying out, and its drawing.
#pragma once

#include "tui/app/feature.h"
#include "tui/features/be/script.h"

typedef struct {
  Script script;          // its run's Q-bits follow the marks that are done
  uint32_t done;          // how many cues lie behind; a wrong one stays until it is put right
  const Timeline *source; // the app's, or `own`
  Timeline *own;          // a small fresh run, or NULL
  Text note;              // why the app's run was not taken
  const Front *back;      // the page to return to
} Exercise;

static inline bool exercise_is_over(const Exercise *exercise) {
  return exercise->done == exercise->script.count;
}

// The cue being asked or, at the end, the last.
static inline const Cue *exercise_cue(const Exercise *exercise) {
  return &exercise->script.cues[min_u32(exercise->done, exercise->script.count - 1)];
}

// The whole page, laid out as the Step screen is.
void exercise_draw(const Exercise *exercise, Pane pane);
// The panel with the bits. The scene's run and selection are the exercise's.
void exercise_draw_board(const Exercise *exercise, const Scene *scene, Pane pane);
