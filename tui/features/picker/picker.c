// The page on which a new run is chosen.
#include <string.h>

#include "algos/registry.h"
#include "algos/setup_options.h"
#include "base/text.h"
#include "tui/app/actions.h"
#include "tui/features/chooser/chooser.h"
#include "tui/features/finder/finder.h"
#include "tui/features/home/home.h"
#include "tui/features/picker/form.h"

extern const Feature picker_feature;

static const Front front;

static Picker *state_of(const App *app) { return app_state(app, &picker_feature); }

static void picker_open(App *app) {
  Picker *picker = state_of(app);
  if (!picker->used) form_start(picker);
  picker->used = true;
  picker->chosen = PICK_ALGORITHM;
  if (app->timeline != NULL) player_halt(app);
  app->page = &front;
}

// Typing a letter in a list goes to the next name that begins with it.
static void choose(Picker *picker, uint32_t key) {
  const uint32_t count = form_choice_count(picker->chosen);
  uint32_t *choice = &picker->choices[picker->chosen];
  if (key == K_LEFT || key == K_RIGHT || key == ' ')
    *choice = (*choice + (key == K_LEFT ? count - 1 : 1)) % count;
  for (uint32_t i = 1; i <= count; i++) {
    if ((uint32_t)form_choice_name(picker->chosen, (*choice + i) % count)[0] != key) continue;
    *choice = (*choice + i) % count;
    return;
  }
}

static void start_run(App *app) {
  const Text line = text_of("new %s", form_options(state_of(app)).text);
  Status status;
  if (line.cut)
    status_set(&status, STATUS_FAILED, "what is filled in is too long");
  else if (app_do(app, line.text, &status))
    return;
  form_reword(state_of(app), &status);
  app_complain(app, &status);
}

static void take_found(App *app, const FinderRow *row) {
  Picker *picker = state_of(app);
  picker->choices[picker->chosen] = row->value;
}

static void filter(App *app) {
  static const FinderKind kind = {.verb = "select", .choose = take_found, .is_ranked = true};
  const Pick row = state_of(app)->chosen;
  finder_open(app, &kind, "");
  finder_begin(app, row == PICK_ALGORITHM ? "Methods" : "Problems", "");
  for (uint32_t i = 0; i < form_choice_count(row); i++) {
    const Offer offer = catalogue_offer(row, i);
    const Text about = text_of("%s. %s. %s.", offer.title, offer.summary, offer.family);
    finder_add(app, (FinderRow){.name = offer.name, .about = about.text, .value = i});
  }
  finder_end(app);
}

static void take_file(App *app, const char *text) {
  Picker *picker = state_of(app);
  Text path;
  Status status;
  if (!argument_path(text, &path, &status)) {
    app_complain(app, &status);
    return;
  }
  Line line;
  line_set(&line, path.text);
  if (strcmp(line.text, path.text) == 0)
    picker->lines[picker->chosen] = line;
  else
    app_say(app, "That name cannot be shown here as it is. Rename the file, or use --file.");
}

// At the end of a file's row, the right arrow has nothing else to do.
static bool asks_for_file(const Picker *picker, uint32_t key) {
  const Line *line = &picker->lines[picker->chosen];
  return key == K_RIGHT && form_takes_file(picker->chosen) && line->text[line->caret] == '\0';
}

static void take_input(App *app, const Input *input) {
  Picker *picker = state_of(app);
  const uint32_t key = input->kind == INPUT_KEY ? input->key : 0;
  if (key == K_ENTER) {
    start_run(app);
  } else if (key == K_ESCAPE) {
    if (app->timeline != NULL)
      app->page = NULL;
    else
      home_open(app);
  } else if (key == K_UP || key == K_DOWN || key == K_TAB || key == K_BACK_TAB) {
    do
      picker->chosen =
          (picker->chosen + (key == K_UP || key == K_BACK_TAB ? PICK_COUNT - 1 : 1)) % PICK_COUNT;
    while (!form_shows(picker, picker->chosen));
  } else if (key == K_CONTROL('p')) {
    app_try(app, "find");
  } else if (key == '/' && picker->chosen <= PICK_PROBLEM) {
    filter(app);
  } else if (asks_for_file(picker, key)) {
    chooser_open(app, CHOOSE_TEXT, take_file);
  } else if (form_row(picker->chosen).typed) {
    line_edit(&picker->lines[picker->chosen], input);
  } else {
    choose(picker, key);
  }
}

static void draw(App *app, Pane pane) {
  catalogue_prepare(state_of(app));
  form_draw(state_of(app), pane);
}

static void release(App *app) { timeline_free(state_of(app)->preview); }

static const char *hints(const App *app) {
  const Pick row = state_of(app)->chosen;
  if (row <= PICK_PROBLEM) return "↑↓ row|←→ choose|/ filter|Enter start|Esc back";
  if (form_takes_file(row)) return "↑↓ row|→ choose a file|Enter start|Esc back";
  return "↑↓ row|←→ choose|Enter start|Esc back";
}

static const Front front = {
    .draw = draw, .input = take_input, .hints = hints, .takes_typing = true};

static bool new_run(App *app, const char *text, Status *status) {
  Setup setup;
  if (*text == '\0' && !app->scripted) {
    picker_open(app);
    return true;
  }
  if (!setup_parse(text, !app->scripted, &setup, status)) return false;
  const bool started = app_start(app, &setup, false, status);
  setup_release(&setup);
  return started;
}

static const Action actions[] = {
    {"new", "[SETUP]", "Choose a method and a problem, or give them as options", .run = new_run,
     .wait = {"Making the run", WAIT_MAKES}, .needs_no_run = true},
    {0},
};

static const Binding keys[] = {
    {'N', "new"},
    {0},
};

const Feature picker_feature = {
    .group = GROUP_SESSIONS,
    .actions = actions,
    .keys = keys,
    .state_size = sizeof(Picker),
    .release = release,
};
