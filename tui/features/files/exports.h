// What can be taken away from the visualizer, by :export and by qscope export.
#pragma once

#include "tui/app/app.h"

#define EXPORT_KINDS "screen|heatmap|convergence|bloch|tapestry|csv|cast"
typedef enum {
  EXPORT_SCREEN,
  EXPORT_HEATMAP,
  EXPORT_CONVERGENCE,
  EXPORT_BLOCH,
  EXPORT_TAPESTRY,
  EXPORT_CSV,
  EXPORT_CAST
} ExportKind;

// The generations of a cast, and the step from one frame to the next.
typedef struct {
  uint64_t from, to;
  Stride stride;
} Stretch;

// Up to a hundred generations that end at the cursor or, at the start, the first thirty.
Stretch stretch_at_cursor(const App *app);
// "-" is standard output. The cursor ends where it began.
bool app_export(App *app, ExportKind kind, const char *path, Stretch stretch, Status *status);
