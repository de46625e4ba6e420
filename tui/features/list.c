#include "tui/features/list.h"

// The help lists each group's actions in this order, and hooks are called in it. Autosave is first,
// so that it saves a run that is being left before the others let go of their parts of it.
// The finder's caption comes before that of the panel which it covers.
// clang-format off
#define FEATURES(ROW) \
  ROW(autosave) \
  ROW(consent) \
  ROW(finder) \
  ROW(playback) \
  ROW(editing) \
  ROW(table) \
  ROW(looking) \
  ROW(motion) \
  ROW(journal) \
  ROW(ancestry) \
  ROW(tapestry) \
  ROW(pairs) \
  ROW(be) \
  ROW(help) \
  ROW(palette) \
  ROW(chooser) \
  ROW(prompt) \
  ROW(branches) \
  ROW(tuner) \
  ROW(tuning) \
  ROW(credit) \
  ROW(copying) \
  ROW(files) \
  ROW(picker) \
  ROW(home) \
  ROW(practice) \
  ROW(progress) \
  ROW(bookmarks) \
  ROW(lesson_player) \
  ROW(guess) \
  ROW(pages) \
  ROW(quitting)
// clang-format on

#define DECLARE(name) extern const Feature name##_feature;
FEATURES(DECLARE)

#define POINT_TO(name) &name##_feature,
const Feature *const all_features[] = {FEATURES(POINT_TO) NULL};
