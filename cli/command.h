// The subcommands, as one table from which the help, the manual page and completion derive.
#pragma once

#include <stdio.h>

#include "base/options.h"
#include "base/text.h"

#define QSCOPE_VERSION "1.0.0"

enum { COMMAND_MOST_TABLES = 6 };

typedef struct {
  const char *name; // "" for the visualizer itself
  const char *usage, *summary;
  const Option *tables[COMMAND_MOST_TABLES]; // ends with NULL
  size_t most_operands;
  bool (*run)(const Options *options, Status *status);
} Command;

extern const Command visualize_command, lesson_command, practice_command, mark_command, run_command,
    bench_command, tune_command, reproduce_command, eval_command, describe_command, list_command,
    export_command, manual_command;
extern const Command *const commands[]; // ends with NULL
extern const Option json_options[];

// "-j, --jobs", or "--runs" for an option that has no letter.
Text command_flags(const Option *option);

// Runs the command that the words name, and returns the exit code.
int command_main(char **words, size_t count);
