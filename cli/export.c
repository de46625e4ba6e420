// qscope export: pictures, curves and casts from a saved session.
#include <math.h>
#include <string.h>

#include "base/text.h"
#include "cli/command.h"
#include "cli/display.h"
#include "tui/app/actions.h"
#include "tui/features/files/exports.h"
#include "tui/features/handout/handout.h"

static const Option export_options[] = {
    {.name = "svg", .value = "OUT", .help = "Write the screen, or a --figure, as SVG"},
    {.name = "figure",
     .value = "KIND",
     .help = "screen (default), heatmap, convergence, bloch or tapestry"},
    {.name = "csv", .value = "OUT", .help = "Write the curves of every branch"},
    {.name = "cast", .value = "OUT", .help = "Write an asciinema cast"},
    {.name = "html",
     .value = "OUT",
     .help = "Write the bookmarks and the steps between as a handout"},
    {.name = "from",
     .value = "GEN",
     .help = "The cast's first generation (default: 100 before the cursor)"},
    {.name = "to", .value = "GEN", .help = "Its last (default: the cursor's)"},
    {.name = "step",
     .value = "SIZE",
     .help = "A frame for each generation (default), phase or event"},
    {.name = "screen",
     .value = "N",
     .help = "The screen to show (default: the one that was saved)"},
    {.name = "size",
     .value = "WxH",
     .help = "The screen's size in cells (default 100x30; 80x24 with --html)"},
    {0},
};

static bool read_size(const char *text, int32_t *width, int32_t *height, Status *status) {
  enum { MOST_WIDTH = 400, MOST_HEIGHT = 120 };
  Text copy = text_of("%s", text);
  char *rest = copy.text;
  uint64_t columns = 0;
  uint64_t rows = 0;
  const bool parsed = number_parse_u64(strsep(&rest, "x"), &columns) && rest != NULL &&
                      number_parse_u64(rest, &rows);
  if (!parsed || columns < APP_LEAST_WIDTH || columns > MOST_WIDTH || rows < APP_LEAST_HEIGHT ||
      rows > MOST_HEIGHT)
    return STATUS_MISUSE(status, "--size takes WxH from %dx%d to %dx%d", APP_LEAST_WIDTH,
                         APP_LEAST_HEIGHT, MOST_WIDTH, MOST_HEIGHT);
  *width = (int32_t)columns;
  *height = (int32_t)rows;
  return true;
}

static bool read_choice(const Options *options, const char *name, const char *choices,
                        uint32_t *index, Status *status) {
  const char *text = options_get(options, name);
  if (text == NULL || argument_choice(text, choices, index, status)) return true;
  status_prefix(status, "--%s", name);
  return false;
}

static bool write_all(const Options *options, App *app, Status *status) {
  const char *svg = options_get(options, "svg");
  const char *csv = options_get(options, "csv");
  const char *cast = options_get(options, "cast");
  const char *html = options_get(options, "html");
  const char *screen = options_get(options, "screen");
  if (screen != NULL && !app_do(app, text_of("screen %s", screen).text, status)) return false;
  if (!display_do_actions(options, app, status)) return false;
  Stretch stretch = stretch_at_cursor(app);
  uint32_t figure = EXPORT_SCREEN;
  uint32_t stride = STRIDE_GENERATION;
  if (!options_count(options, "to", 0, MOST_GENERATIONS, &stretch.to, status)) return false;
  const uint64_t last = min_u64(stretch.to, app->timeline->setup.limits.generations);
  stretch.from = last - min_u64(last, 100);
  if (!read_choice(options, "figure", "screen|heatmap|convergence|bloch|tapestry", &figure,
                   status) ||
      !read_choice(options, "step", "event|phase|generation", &stride, status) ||
      !options_count(options, "from", 0, MOST_GENERATIONS, &stretch.from, status))
    return false;
  stretch.stride = (Stride)stride;
  return (csv == NULL || app_export(app, EXPORT_CSV, csv, stretch, status)) &&
         (svg == NULL || app_export(app, (ExportKind)figure, svg, stretch, status)) &&
         (cast == NULL || app_export(app, EXPORT_CAST, cast, stretch, status)) &&
         (html == NULL || handout_of_session(app, html, status));
}

static bool run(const Options *options, Status *status) {
  int32_t width = 0;
  int32_t height = 0;
  if (options->operand_count == 0 ||
      (options_get(options, "svg") == NULL && options_get(options, "csv") == NULL &&
       options_get(options, "cast") == NULL && options_get(options, "html") == NULL))
    return STATUS_MISUSE(status, "usage: qscope %s", export_command.usage);
  static const char *const needs[][2] = {
      {"figure", "svg"}, {"from", "cast"}, {"to", "cast"}, {"step", "cast"}};
  for (size_t i = 0; i < COUNT_OF(needs); i++)
    if (options_get(options, needs[i][0]) != NULL && options_get(options, needs[i][1]) == NULL)
      return STATUS_MISUSE(status, "--%s needs --%s", needs[i][0], needs[i][1]);
  const char *size = options_get(options, "size");
  if (size == NULL) size = options_get(options, "html") != NULL ? "80x24" : "100x30";
  if (!read_size(size, &width, &height, status)) return false;
  App *app = display_new_app(options, width, height, status);
  const bool done =
      app != NULL && app_open(app, options->operands[0], status) && write_all(options, app, status);
  app_free(app);
  return done;
}

const Command export_command = {
    .name = "export",
    .usage = "export FILE.json --svg OUT | --csv OUT | --cast OUT | --html OUT",
    .summary = "Make a picture, a table of curves, a cast or a handout from a session",
    .tables = {export_options, display_options},
    .most_operands = 1,
    .run = run,
};
