// The options that choose a problem. A kind declares each of its own once, and the command line,
// the session file and the form for a new run all work from that declaration.
#pragma once

#include "base/options.h"

enum { PROBLEM_MOST_OPTIONS = 24 }; // of all the kinds together

// Kinds may share a flag. Two that every part of the program understands are "file", which names
// a file to read the instance from, and "shift".
typedef struct {
  Option flag;       // a switch, if it names no value
  bool whole;        // the value is a whole number of up to 64 bits, and not text
  bool repeats;      // it may be given many times, and its values are joined with "; "
  bool implies_kind; // given without -p, it chooses the kind
  // Ends the refusal "--flag does not apply to sphere; it needs …". For NULL, the registry names
  // the problems that take it.
  const char *needs;
  const char *key; // its name in a session; NULL for that of the flag
} ProblemOption;

// A row of the form for a new run.
typedef struct {
  const ProblemOption *option; // NULL ends a list
  const char *label;
  const char *help;
  const char *initial; // or NULL
  bool required;
} ProblemField;

// A phrase of an error message that speaks of flags, and the same in the form's own words.
typedef struct {
  const char *flags; // NULL ends a list
  const char *words;
} Rewording;

// An option that was given.
typedef struct {
  const char *flag; // without the dashes; a string that lasts for ever
  const char *text; // as typed; NULL for a switch or a whole number
  uint64_t number;
  const Options *repeated_in; // where all its values are, until a problem joins them; or NULL
} ProblemSetting;

// What the user asked for. It borrows its strings.
typedef struct {
  const char *name;
  uint32_t dimensions;                               // 0 if not given
  ProblemSetting settings[PROBLEM_MOST_OPTIONS + 1]; // ends with a NULL flag
} ProblemOptions;

// Each gives NULL for an option that was not given.
const ProblemSetting *problem_setting(const ProblemOptions *options, const char *flag);
const char *problem_setting_text(const ProblemOptions *options, const char *flag);

// Adds the setting, or replaces that of the same flag.
void problem_set(ProblemOptions *options, ProblemSetting setting);
void problem_unset(ProblemOptions *options, const char *flag);
// Adds those settings of `from` that `options` lacks.
void problem_inherit(ProblemOptions *options, const ProblemOptions *from);
