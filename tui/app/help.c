#include "tui/app/help.h"

#include "tui/app/actions.h"

enum { TAB_KEYS, TAB_GLOSSARY, TAB_METHOD, TAB_COUNT, COLUMN_WIDTH = 76 };

// Text flows down one column and on into the next; `y` counts lines from the text's start.
typedef struct {
  Pane pane;
  int32_t columns, scroll, y;
} Flow;

void help_key(App *app, uint32_t key) {
  const int32_t page = app->height - 4;
  if (key == K_ESCAPE || key == '?' || key == 'q' || key == K_ENTER) app->help.open = false;
  app->help.scroll += key == K_DOWN                      ? 1
                      : key == K_UP                      ? -1
                      : key == K_PAGE_DOWN || key == ' ' ? page
                      : key == K_PAGE_UP                 ? -page
                      : key == K_END                     ? 9999
                      : key == K_HOME                    ? -9999
                                                         : 0;
  if (key != K_TAB && key != K_BACK_TAB && key != K_LEFT && key != K_RIGHT) return;
  app->help.tab =
      (app->help.tab + (key == K_TAB || key == K_RIGHT ? 1 : TAB_COUNT - 1)) % TAB_COUNT;
  app->help.scroll = 0;
}

// A head of this width, with its text wrapped beside it, or below it if the head is too long.
static void add_entry(Flow *flow, const char *key, const char *head, int32_t indent,
                      const char *text) {
  const int32_t width = flow->pane.width / flow->columns;
  int32_t lines = 1;
  for (int32_t i = 0; i < flow->columns; i++) {
    const Pane column = pane_part(flow->pane, i * width + 1, 0, width - 2, flow->pane.height);
    const int32_t y = flow->y - flow->scroll - i * flow->pane.height;
    const int32_t end =
        pane_text(column,
                  max_i32(pane_text(column, 0, y, BOLD(INK_ACCENT), key) + (*key != '\0'),
                          *key != '\0' || indent > 24 ? 7 : 0),
                  y, indent > 24 ? INKED(INK_DIM) : BOLD(INK_ACCENT), head);
    const Pane body = pane_part(column, min_i32(indent, width / 3 + 4), 0, width, column.height);
    const int32_t below = *head != '\0' && end >= body.x - column.x;
    const uint32_t lost = flow->pane.canvas->lines_lost;
    lines = max_i32(pane_wrap(body, y + below, PLAIN, text) - y, 1);
    flow->pane.canvas->lines_lost = lost;
  }
  flow->y += lines;
}

static void add_heading(Flow *flow, const char *title) {
  Text words = {0};
  text_add(&words, EMPHASIS "%s", title);
  flow->y += flow->y > 0;
  add_entry(flow, "", "", 0, words.text);
}

static void add_keys(Flow *flow) {
  for (const ActionGroup *group = action_groups; group->title != NULL; group++) {
    add_heading(flow, group->title);
    for (const Action *action = group->actions; action->name != NULL; action++) {
      char keys[64];
      Text usage = {0};
      action_keys(action, keys, sizeof keys);
      text_add(&usage, ":%s %s", action->name, action->arguments);
      add_entry(flow, keys, usage.text, 28, action->help);
    }
  }
}

static void add_method(Flow *flow, const Setup *setup) {
  const Algorithm *algorithm = setup->algorithm;
  const Problem *problem = setup->problem;
  add_heading(flow, algorithm->title);
  add_entry(flow, "", "", 0, algorithm->summary);
  add_entry(flow, "", "Source", 20, algorithm->citation);
  for (const ParamSpec *spec = algorithm->params; spec < algorithm->params + algorithm->param_count;
       spec++) {
    Text head = {0};
    Text text = {0};
    char range[128];
    param_describe_range(spec, range, sizeof range);
    text_add(&head, "%s %s", spec->name, spec->symbol != NULL ? spec->symbol : "");
    text_add(&text, "%s (%s; default %s)", spec->help, range,
             param_format(spec, spec->initial).text);
    add_entry(flow, "", head.text, 20, text.text);
  }
  add_heading(flow, problem->title);
  add_entry(flow, "", "", 0, problem->info->summary);
  add_entry(flow, "", problem->maximize ? "Maximise" : "Minimise", 20,
            problem->options.formula != NULL ? problem->options.formula : problem->info->formula);
  add_entry(flow, "", problem->optimum.kind == OPTIMUM_BOUND ? "Bound" : "Optimum", 20,
            problem->optimum.kind == OPTIMUM_UNKNOWN
                ? "unknown"
                : number_short(problem->optimum.value, 10).text);
}

static void add_tab(const App *app, Flow *flow) {
  if (app->help.tab == TAB_KEYS) add_keys(flow);
  for (const GlossaryEntry *entry = glossary; app->help.tab == TAB_GLOSSARY && entry->term != NULL;
       entry++)
    add_entry(flow, "", entry->term, 18, entry->meaning);
  if (app->help.tab == TAB_METHOD && app->timeline != NULL)
    add_method(flow, &app->timeline->setup);
  else if (app->help.tab == TAB_METHOD)
    add_entry(flow, "", "", 0, "Start a run to see its method and its problem here.");
}

void help_draw(App *app, Pane pane) {
  static const char *const titles[TAB_COUNT] = {" Keys ", " Glossary ", " This method "};
  Flow flow = {pane_frame(pane, INKED(INK_ACCENT), false), max_i32(1, pane.width / COLUMN_WIDTH),
               .scroll = 1 << 20};
  add_tab(app, &flow); // out of sight, to learn its length
  const int32_t most = max_i32(0, flow.y - flow.columns * flow.pane.height);
  flow.scroll = app->help.scroll = clamp_i32(app->help.scroll, 0, most);
  flow.y = 0;
  add_tab(app, &flow);
  int32_t x = 0;
  for (uint32_t i = 0; i < TAB_COUNT; i++)
    x = pane_text(pane_border(flow.pane, true), x, 0,
                  i == app->help.tab ? (Style){INK_ACCENT, .bold = true, .reverse = true}
                                     : INKED(INK_DIM),
                  titles[i]);
  pane_footer(flow.pane, "%sTab next page  Esc close", flow.scroll < most ? "↓ more  " : "");
}
