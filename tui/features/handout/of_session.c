// A session's handout: its bookmarks, and the steps between them.
#include "problems/command/program.h"
#include "tui/app/caption.h"
#include "tui/features/bookmarks/bookmarks.h"
#include "tui/features/handout/destination.h"
#include "tui/features/handout/handout.h"
#include "tui/features/handout/html.h"

// Between two bookmarks.
enum { MOST_STEPS = 24, MOST_GENERATION_STEPS = 12, MOST_GENERATIONS_BY_PHASE = 2 };

// Fails where only the session's command could supply the values on the way.
static bool arrive(App *app, Position goal, Status *status) {
  if (!app_settle(app, app->patience))
    return STATUS_FAIL(status, "a step takes more than %g seconds", app->patience);
  if (program_of(app->timeline->setup.problem) != NULL &&
      position_compare(app->timeline->moment.at, goal) < 0)
    return STATUS_FAIL(status, "a bookmark needs values that are not recorded, and a handout "
                               "never runs the session's command");
  return true;
}

static void write_moment(FILE *out, App *app) {
  const Scene scene = app_scene(app);
  const Layout layout = app_layout(app);
  Caption caption;
  caption_of_run(app, screen_focus(&scene, &layout), &caption);
  html_begin_page(out, app, "step", caption.title.text);
  html_paragraph(out, caption.text.text);
  html_end_page(out);
}

static Stride stride_between(Position from, Position to) {
  if (from.generation == to.generation && from.phase == to.phase) return STRIDE_EVENT;
  if (to.generation - from.generation <= MOST_GENERATIONS_BY_PHASE) return STRIDE_PHASE;
  return STRIDE_GENERATION;
}

// From the cursor up to the goal, with neither end.
static bool write_steps(FILE *out, App *app, Position goal, Status *status) {
  Timeline *timeline = app->timeline;
  const Position start = timeline->moment.at;
  if (position_compare(start, goal) >= 0) return true;
  const Stride stride = stride_between(start, goal);
  const uint64_t leap = 1 + (goal.generation - start.generation) / (MOST_GENERATION_STEPS + 1);
  for (uint32_t step = 0; step < MOST_STEPS; step++) {
    if (moment_stop_reason(&timeline->moment) != STOP_NONE) break;
    Position next = timeline_neighbour(timeline, stride, true);
    if (stride == STRIDE_GENERATION)
      next = position_end_of(timeline->setup.algorithm, next.generation + leap - 1);
    if (position_compare(next, goal) >= 0) break;
    player_go(app, next, stride);
    if (!arrive(app, next, status)) return false;
    if (position_compare(timeline->moment.at, goal) >= 0) break;
    write_moment(out, app);
  }
  return true;
}

static bool write_bookmarks(FILE *out, App *app, Status *status) {
  const size_t count = app->timeline->bookmark_count;
  for (size_t i = 0; i < count; i++) {
    const Bookmark *bookmark = &app->timeline->bookmarks[i];
    const bool follows = i > 0 && (bookmark - 1)->branch == bookmark->branch;
    if (follows && !write_steps(out, app, bookmark->at, status)) return false;
    bookmarks_show(app, i);
    if (!arrive(app, bookmark->at, status)) return false;
    html_begin_page(out, app, "bookmark", text_of("Bookmark %zu of %zu", i + 1, count).text);
    html_paragraph(out, bookmark->note);
    html_end_page(out);
  }
  return true;
}

bool handout_of_session(App *app, const char *path, Status *status) {
  const Program *program = program_of(app->timeline->setup.problem);
  if (program != NULL && program_is_allowed(program))
    return STATUS_MISUSE(status, "a handout never runs the session's command; leave out allow");
  NewFile file;
  if (!destination_open(&file, path, status)) return false;
  player_pause(app);
  app_settle(app, app->patience);
  html_begin(file.stream, app, app->timeline->setup.algorithm->title, false);
  html_begin_pages(file.stream);
  if (app->timeline->bookmark_count == 0) write_moment(file.stream, app);
  const bool written = write_bookmarks(file.stream, app, status);
  html_end_pages(file.stream);
  html_end(file.stream);
  return destination_close(&file, written, status);
}
