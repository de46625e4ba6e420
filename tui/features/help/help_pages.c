#include "tui/features/help/help_pages.h"

#include "tui/app/actions.h"
#include "tui/words/words.h"

enum { COLUMN_WIDTH = 76, KEYS_WIDTH = 7, ACTION_INDENT = 28 };

// Text flows down one column and on into the next; `y` counts lines from the text's start.
typedef struct {
  Pane pane;
  int32_t columns;
  int32_t scroll;
  int32_t y;
} Flow;

HelpAnswer help_take_key(Help *help, uint32_t key, int32_t height) {
  enum { WHOLE_TEXT = 9999 };
  const int32_t page = height - 4;
  switch (key) {
  case K_ESCAPE:
  case K_ENTER:
  case '?':
  case 'q': return HELP_CLOSES;
  case K_DOWN: help->scroll++; break;
  case K_UP: help->scroll--; break;
  case ' ':
  case K_PAGE_DOWN: help->scroll += page; break;
  case K_PAGE_UP: help->scroll -= page; break;
  case K_END: help->scroll += WHOLE_TEXT; break;
  case K_HOME: help->scroll = 0; break;
  case K_TAB:
  case K_RIGHT: *help = (Help){.tab = (help->tab + 1) % HELP_TAB_COUNT}; break;
  case K_BACK_TAB:
  case K_LEFT: *help = (Help){.tab = (help->tab + HELP_TAB_COUNT - 1) % HELP_TAB_COUNT}; break;
  case K_CONTROL('p'): return HELP_SEARCHES;
  // Any character that is not one of the help's own keys begins a search.
  default: return key >= K_UP || text_is_control(key) ? HELP_STAYS : HELP_SEARCHES;
  }
  return HELP_STAYS;
}

// A head of this width, with its text wrapped beside it, or below it if the head is too long.
static void add_entry(Flow *flow, const char *key, const char *head, int32_t indent,
                      const char *text) {
  const int32_t width = flow->pane.width / flow->columns;
  int32_t lines = 1;
  for (int32_t i = 0; i < flow->columns; i++) {
    const Pane column = pane_part(flow->pane, i * width + 1, 0, width - 2, flow->pane.height);
    const int32_t y = flow->y - flow->scroll - i * flow->pane.height;
    // An action's usage stands dim, in a column after its keys.
    const bool is_action = indent == ACTION_INDENT;
    const int32_t after_key = pane_text(column, 0, y, BOLD(INK_ACCENT), key) + 1;
    const int32_t start = is_action ? max_i32(after_key, KEYS_WIDTH) : 0;
    const Style head_style = is_action ? INKED(INK_DIM) : BOLD(INK_ACCENT);
    const int32_t end = pane_text(column, start, y, head_style, head);
    const Pane body = pane_part(column, min_i32(indent, width / 3 + 4), 0, width, column.height);
    const int32_t below = *head != '\0' && end >= body.x - column.x;
    const uint32_t lost = flow->pane.canvas->lines_lost;
    const int32_t after = i + 1 < flow->columns ? pane_flow(body, y + below, PLAIN, text)
                                                : pane_wrap(body, y + below, PLAIN, text);
    lines = max_i32(after - y, 1);
    flow->pane.canvas->lines_lost = lost;
  }
  flow->y += lines;
}

static void add_heading(Flow *flow, const char *title) {
  Text words = {0};
  text_add(&words, EMPHASIS "%s", title);
  flow->y += flow->y > 0;
  // Side by side, a heading does not stand alone at the foot of a column.
  const int32_t height = max_i32(flow->pane.height, 1);
  if (flow->columns > 1 && flow->y % height == height - 1) flow->y++;
  add_entry(flow, "", "", 0, words.text);
}

static void add_keys(Flow *flow, FeatureList features) {
  for (ActionGroup group = 0; group < GROUP_COUNT; group++) {
    add_heading(flow, action_group_titles[group]);
    for (size_t i = 0; action_at(features, group, i) != NULL; i++) {
      const Action *action = action_at(features, group, i);
      const Text usage = text_of(":%s %s", action->name, action->arguments);
      add_entry(flow, action_keys(features, action).text, usage.text, ACTION_INDENT, action->help);
    }
  }
}

static void add_departures(Flow *flow, const Algorithm *algorithm) {
  if (algorithm->departure_count > 0) add_heading(flow, "Departures from the paper");
  for (size_t i = 0; i < algorithm->departure_count; i++) {
    const Departure *departure = &algorithm->departures[i];
    Text head = text_of("our reading");
    if (departure->param != NULL) head = text_of("%s=%s", departure->param, departure->value);
    add_entry(flow, "", head.text, 20,
              text_of(EMPHASIS "Paper:" EMPHASIS " %s", departure->paper).text);
    add_entry(flow, "", "", 20,
              text_of(EMPHASIS "By default:" EMPHASIS " %s", departure->ours).text);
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
    const Text range = param_describe_range(spec);
    text_add(&head, "%s", spec->name);
    // Spelled out, a symbol would often only say the name again.
    if (spec->symbol != NULL && !flow->pane.canvas->look.ascii)
      text_add(&head, " %s", spec->symbol);
    text_add(&text, "%s (%s; default %s)", spec->help, range.text,
             param_format(spec, spec->initial).text);
    add_entry(flow, "", head.text, 20, text.text);
  }
  add_departures(flow, algorithm);
  add_heading(flow, problem->title);
  add_entry(flow, "", "", 0, problem->info->summary);
  add_entry(flow, "", problem->maximize ? "Maximise" : "Minimise", 20, problem->formula);
  const InputReport input = problem_tell_input(problem);
  if (input.read.text[0] != '\0') add_entry(flow, "", "Read as", 20, input.read.text);
  if (input.warning.text[0] != '\0') add_entry(flow, "", "Warning", 20, input.warning.text);
  add_entry(flow, "", problem->optimum.kind == OPTIMUM_BOUND ? "Bound" : "Optimum", 20,
            problem->optimum.kind == OPTIMUM_UNKNOWN
                ? "unknown"
                : number_short(problem->optimum.value, 10).text);
}

static void add_tab(Flow *flow, uint32_t tab, FeatureList features, const Setup *setup) {
  if (tab == HELP_KEYS) {
    add_keys(flow, features);
  } else if (tab == HELP_GLOSSARY) {
    for (const GlossaryEntry *entry = glossary; entry->term != NULL; entry++)
      add_entry(flow, "", entry->term, 18, entry->meaning);
  } else if (setup != NULL) {
    add_method(flow, setup);
  } else {
    add_entry(flow, "", "", 0, "Start a run to see its method and its problem here.");
  }
}

void help_draw(Help *help, FeatureList features, const Setup *setup, Pane pane) {
  static const char *const titles[HELP_TAB_COUNT] = {" Keys ", " Glossary ", " This method "};
  Flow flow = {pane_frame(pane, INKED(INK_ACCENT), false), max_i32(1, pane.width / COLUMN_WIDTH),
               .scroll = 1 << 20};
  add_tab(&flow, help->tab, features, setup); // out of sight, to learn its length
  const int32_t most = max_i32(0, flow.y - flow.columns * flow.pane.height);
  flow.scroll = help->scroll = clamp_i32(help->scroll, 0, most);
  flow.y = 0;
  add_tab(&flow, help->tab, features, setup);
  int32_t x = 0;
  for (uint32_t i = 0; i < HELP_TAB_COUNT; i++)
    x = pane_text(pane_border(flow.pane, true), x, 0,
                  i == help->tab ? (Style){INK_ACCENT, .bold = true, .reverse = true}
                                 : INKED(INK_DIM),
                  titles[i]);
  pane_footer(flow.pane, "%s/ search  Tab next page  Esc close",
              flow.scroll < most ? "↓ more  " : "");
}
