// A study in IOHprofiler's format, which IOHanalyzer imports once the folder is zipped.
#pragma once

#include "studies/study.h"

// Names a set-up's algorithm, with the values that set it apart.
typedef struct {
  char text[TEXT_SIZE];
} IohLabel;

// Makes the folder, and refuses one whose results would be overwritten.
bool ioh_prepare(const char *folder, Status *status);

// Writes a sub-folder for each set-up. The study needs its improvements.
bool ioh_write(const Study *study, const IohLabel *labels, const char *folder, Status *status);
