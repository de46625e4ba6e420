#include "tui/features/files/exports.h"

#include <inttypes.h>
#include <string.h>

#include "base/call_off.h"
#include "base/file.h"
#include "sessions/export/csv.h"
#include "sessions/export/figures.h"
#include "tui/draw/picture.h"

enum { MOST_GENERATION_FRAMES = 400, MOST_FRAMES = 2000 };

Stretch stretch_at_cursor(const App *app) {
  const uint64_t cursor = app->timeline->moment.at.generation;
  return (Stretch){cursor - min_u64(cursor, 100), cursor > 0 ? cursor : 30, STRIDE_GENERATION};
}

// In full colour whatever the terminal has, and without a passing message.
static void draw_clean(App *app) {
  const ColourDepth depth = app->look.depth;
  app->look.depth = COLOURS_RICH;
  app->message.text[0] = '\0';
  app_settle(app, app->patience);
  app_draw(app);
  app->look.depth = depth;
  app->stale = true;
}

static bool write_frames(App *app, Stretch stretch, FILE *out, Status *status) {
  Timeline *timeline = app->timeline;
  const Algorithm *algorithm = timeline->setup.algorithm;
  if (!timeline_try_seek(timeline, position_end_of(algorithm, stretch.to), status)) return false;
  stretch.to = timeline->moment.at.generation;
  if (stretch.from > stretch.to)
    return STATUS_MISUSE(
        status, "the run ends at generation %" PRIu64 ", before the cast would begin", stretch.to);
  const uint64_t leap = 1 + (stretch.to - stretch.from) / MOST_GENERATION_FRAMES;
  Canvas before = {0};
  bool written = true;
  Position next = position_end_of(algorithm, stretch.from);
  for (uint32_t frame = 0; written; frame++) {
    player_go(app, next, stretch.stride);
    while (!call_off_is_asked() && !player_travel(app, call_off_deadline())) continue;
    written = call_off_check(status);
    if (!written) break;
    draw_clean(app);
    if (frame == 0) cast_write_header(&app->canvas, algorithm->title, out);
    written = cast_write_frame(&app->canvas, frame > 0 ? &before : NULL,
                               frame * (stretch.stride == STRIDE_GENERATION ? 0.25 : 1), out) ||
              STATUS_NO_MEMORY(status);
    canvas_release(&before);
    before = app->canvas;
    app->canvas = (Canvas){0};
    if (moment_stop_reason(&timeline->moment) != STOP_NONE ||
        position_compare(timeline->moment.at, position_end_of(algorithm, stretch.to)) >= 0)
      break;
    if (frame == MOST_FRAMES)
      written = STATUS_MISUSE(
          status, "a cast has at most %d frames; choose a shorter stretch or a longer step",
          MOST_FRAMES);
    next = timeline_neighbour(timeline, stretch.stride, true);
    if (stretch.stride == STRIDE_GENERATION)
      next = position_end_of(algorithm, min_u64(next.generation + leap - 1, stretch.to));
  }
  canvas_release(&before);
  return written;
}

static bool write_cast(App *app, Stretch stretch, FILE *out, Status *status) {
  const Position cursor = app->timeline->moment.at;
  const Controls controls = app->controls;
  const bool written = write_frames(app, stretch, out, status);
  app_begin_wait(app, "Going back to the cursor", WAIT_FINISHES);
  const bool has_moved = position_compare(app->timeline->moment.at, cursor) != 0;
  if (has_moved || !timeline_call_off(app->timeline)) timeline_seek(app->timeline, cursor);
  app_end_wait(app);
  app->controls = controls;
  return written;
}

static bool write_kind(App *app, ExportKind kind, Stretch stretch, FILE *out, Status *status) {
  const Timeline *timeline = app->timeline;
  switch (kind) {
  case EXPORT_SCREEN:
    draw_clean(app);
    picture_write_svg(&app->canvas, timeline->setup.algorithm->title, out);
    break;
  case EXPORT_HEATMAP: figure_heatmap(timeline, app->controls.matrix == MATRIX_ALL, out); break;
  case EXPORT_CONVERGENCE: figure_convergence(timeline, out); break;
  case EXPORT_BLOCH: figure_bloch(timeline, out); break;
  case EXPORT_TAPESTRY: return figure_tapestry(timeline, out, status);
  case EXPORT_CSV: csv_write_curves(timeline, out); break;
  default: return write_cast(app, stretch, out, status);
  }
  return true;
}

bool app_export(App *app, ExportKind kind, const char *path, Stretch stretch, Status *status) {
  const Run *run = app->timeline->moment.run;
  if ((kind == EXPORT_HEATMAP && run->roles[ROLE_QBITS] == NULL) ||
      (kind == EXPORT_BLOCH && !inspect_has_qubits(run)))
    return STATUS_MISUSE(status, "%s has no %s to draw", run->setup.algorithm->title,
                         kind == EXPORT_BLOCH ? "qubits" : "binary Q-bits");
  if (kind == EXPORT_CAST && stretch.from > stretch.to)
    return STATUS_MISUSE(status,
                         "the cast would run backward, from generation %" PRIu64 " to %" PRIu64,
                         stretch.from, stretch.to);
  player_pause(app);
  if (strcmp(path, "-") == 0) return write_kind(app, kind, stretch, stdout, status);
  NewFile file;
  if (!file_begin(&file, path, status)) return false;
  if (write_kind(app, kind, stretch, file.stream, status) && call_off_check(status))
    return file_commit(&file, status);
  file_abandon(&file);
  return false;
}
