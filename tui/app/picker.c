#include "tui/app/picker.h"

#include <string.h>

#include "algos/registry.h"
#include "algos/setup_options.h"
#include "base/text.h"
#include "tui/app/actions.h"

static const struct {
  const char *label, *flag; // a typed row has a flag
  const char *help;
} rows[PICK_COUNT] = {
    [PICK_ALGORITHM] = {"Method", NULL, NULL},
    [PICK_PROBLEM] = {"Problem", NULL, NULL},
    [PICK_FORMULA] = {"Formula", "--formula",
                      "Such as (x-1)^2 + sin(3*y), or sum(xi^2 - 10*cos(2*pi*xi)). Variables are "
                      "x, y, z or x1, x2, …"},
    [PICK_BOUNDS] = {"Bounds", "--bounds",
                     "LO:HI for every variable, such as -5:5, or one pair for each: -5:5,0:1"},
    [PICK_MAXIMIZE] = {"Maximise", NULL, "Look for the highest value, not the lowest."},
    [PICK_FILE] = {"File", "--file",
                   "A knapsack file, or a table with weight and profit columns. Left empty, the "
                   "items are generated."},
    [PICK_CAPACITY] =
        {"Capacity", "--capacity",
         "A number, or half for half of the total weight. Left empty, the file's own."},
    [PICK_DIMENSIONS] = {"Dimensions", "-d",
                         "Variables, bits or items. Left empty: a size that fits the screen, or "
                         "what the problem fixes."},
    [PICK_SHIFT] = {"Shift", NULL,
                    "Moves the optimum to a different place in each coordinate, which makes for a "
                    "fairer test."},
    [PICK_SEED] = {"Seed", "--seed", "The same seed gives the same run. Left empty, one is drawn."},
    [PICK_MORE] = {"More options", "",
                   "Any of the command line's, such as --set bits=10 --generations 200"},
};

static const ProblemInfo *chosen_problem(const Picker *picker) {
  return problem_at(picker->choices[PICK_PROBLEM]);
}

static bool is_shown(const Picker *picker, Pick row) {
  const ProblemInfo *problem = chosen_problem(picker);
  const bool typed = strcmp(problem->name, "formula") == 0;
  if (row >= PICK_FORMULA && row <= PICK_MAXIMIZE) return typed;
  if (row == PICK_FILE || row == PICK_CAPACITY) return strcmp(problem->name, "knapsack") == 0;
  return row != PICK_SHIFT || (problem->domain == DOMAIN_REAL && !typed);
}

static uint32_t choice_count(Pick row) {
  return (uint32_t)(row == PICK_ALGORITHM ? algorithm_count()
                    : row == PICK_PROBLEM ? problem_count()
                                          : 2);
}

static const char *choice_name(Pick row, uint32_t index) {
  return row == PICK_ALGORITHM ? algorithm_at(index)->name
         : row == PICK_PROBLEM ? problem_at(index)->name
         : index != 0          ? "on"
                               : "off";
}

void picker_open(App *app) {
  Picker *picker = &app->picker;
  if (!picker->used) {
    while (strcmp(chosen_problem(picker)->name, "rastrigin") != 0) picker->choices[PICK_PROBLEM]++;
    picker->choices[PICK_SHIFT] = 1;
    line_set(&picker->lines[PICK_BOUNDS], "-5:5");
  }
  picker->used = true;
  picker->chosen = PICK_ALGORITHM;
  if (app->timeline != NULL) player_halt(app);
  app->page = PAGE_PICKER;
}

static void write_options(const Picker *picker, char *out, size_t size) {
  const ProblemInfo *problem = chosen_problem(picker);
  text_append(out, size, "-a %s -p %s",
              choice_name(PICK_ALGORITHM, picker->choices[PICK_ALGORITHM]), problem->name);
  const bool sized = picker->lines[PICK_DIMENSIONS].text[0] != '\0' ||
                     (is_shown(picker, PICK_FILE) && picker->lines[PICK_FILE].text[0] != '\0');
  if (!sized && problem->default_dimensions > 2)
    text_append(out, size, " -d %d", problem->domain == DOMAIN_REAL ? 8 : 40);
  for (Pick row = PICK_FORMULA; row < PICK_COUNT; row++) {
    const char *text = picker->lines[row].text;
    if (!is_shown(picker, row) ||
        (rows[row].flag != NULL ? *text == '\0' : picker->choices[row] == 0))
      continue;
    text_append(out, size, " %s",
                rows[row].flag == NULL ? (row == PICK_SHIFT ? "--shift 1" : "--maximize")
                : row == PICK_MORE     ? text
                                       : rows[row].flag);
    if (rows[row].flag == NULL || row == PICK_MORE) continue;
    text_append(out, size, " ");
    text_append_quoted(out, size, text);
  }
}

// Typing a letter in a list goes to the next name that begins with it.
static void choose(Picker *picker, uint32_t key) {
  const uint32_t count = choice_count(picker->chosen);
  uint32_t *choice = &picker->choices[picker->chosen];
  if (key == K_LEFT || key == K_RIGHT || key == ' ')
    *choice = (*choice + (key == K_LEFT ? count - 1 : 1)) % count;
  for (uint32_t i = 1; i <= count; i++) {
    if ((uint32_t)choice_name(picker->chosen, (*choice + i) % count)[0] != key) continue;
    *choice = (*choice + i) % count;
    return;
  }
}

// What the command line's errors say, and the same in the form's own words. The first match wins.
static const struct {
  const char *flags, *words;
} translations[] = {
    {"-p formula needs --formula TEXT, such as --formula", "fill in Formula, such as"},
    {"--bounds LO:HI, such as --bounds", "Bounds, LO:HI, such as"},
    {"--formula", "Formula"},
    {"--bounds", "Bounds"},
    {"--file", "File"},
    {"--capacity", "Capacity"},
    {"--dimensions", "Dimensions"},
    {"--seed", "Seed"},
    {"--columns", "--columns (in More options)"},
};

// A flag that was typed under More options keeps its name.
static void name_rows(const Picker *picker, Status *status) {
  char message[sizeof status->message] = "";
  for (const char *rest = status->message; *rest != '\0';) {
    size_t i = 0;
    while (i < COUNT_OF(translations) &&
           strncmp(rest, translations[i].flags, strlen(translations[i].flags)) != 0)
      i++;
    if (i < COUNT_OF(translations) &&
        strstr(picker->lines[PICK_MORE].text, translations[i].flags) == NULL) {
      text_append(message, sizeof message, "%s", translations[i].words);
      rest += strlen(translations[i].flags);
    } else {
      const size_t length = 1 + strcspn(rest + 1, "-");
      text_append(message, sizeof message, "%.*s", (int)length, rest);
      rest += length;
    }
  }
  text_copy(status->message, sizeof status->message, message);
}

static void start_run(App *app) {
  char line[2 * APP_PATH_SIZE] = "new ";
  write_options(&app->picker, line, sizeof line);
  Status status;
  if (app_do(app, line, &status)) return;
  name_rows(&app->picker, &status);
  app_complain(app, &status);
}

void picker_input(App *app, const Input *input) {
  Picker *picker = &app->picker;
  const uint32_t key = input->kind == INPUT_KEY ? input->key : 0;
  if (key == K_ENTER) {
    start_run(app);
  } else if (key == K_ESCAPE) {
    if (app->timeline != NULL)
      app->page = PAGE_RUN;
    else
      home_open(app);
  } else if (key == K_UP || key == K_DOWN || key == K_TAB || key == K_BACK_TAB) {
    do
      picker->chosen =
          (picker->chosen + (key == K_UP || key == K_BACK_TAB ? PICK_COUNT - 1 : 1)) % PICK_COUNT;
    while (!is_shown(picker, picker->chosen));
  } else if (rows[picker->chosen].flag != NULL) {
    line_edit(&picker->lines[picker->chosen], input);
  } else {
    choose(picker, key);
  }
}

// Every name is in sight. Returns the row after them.
static int32_t draw_choices(const Picker *picker, Pane pane, int32_t y, Pick row) {
  int32_t x = 0;
  for (uint32_t i = 0; i < choice_count(row); i++) {
    const bool fits =
        row != PICK_ALGORITHM || algorithm_fits(algorithm_at(i), chosen_problem(picker)->domain);
    if (x + pane_measure(pane, choice_name(row, i)) + 2 > pane.width) x = 0, y++;
    const Style style = i == picker->choices[row]
                            ? (Style){fits ? INK_ACCENT : INK_BAD, .bold = true, .reverse = true}
                            : INKED(!fits                   ? INK_FAINT
                                    : row == picker->chosen ? INK_TEXT
                                                            : INK_DIM);
    x = pane_print(pane, x, y, style, " %s ", choice_name(row, i));
  }
  return y + 1;
}

static void draw_about(const Picker *picker, Pane pane) {
  const Algorithm *algorithm = algorithm_at(picker->choices[PICK_ALGORITHM]);
  const ProblemInfo *problem = chosen_problem(picker);
  Text words = {0};
  if (picker->chosen == PICK_ALGORITHM)
    text_add(&words, EMPHASIS "%s." EMPHASIS " %s.", algorithm->title, algorithm->summary);
  else if (picker->chosen == PICK_PROBLEM)
    text_add(&words, EMPHASIS "%s." EMPHASIS " %s: %s", problem->title, problem->summary,
             problem->formula);
  else
    text_add(&words, "%s", rows[picker->chosen].help);
  if (picker->chosen <= PICK_PROBLEM && !algorithm_fits(algorithm, problem->domain))
    text_add(&words, " (%s does not work on bits.)", algorithm->name);
  pane_wrap(pane_part(pane, 1, 0, pane.width - 2, pane.height), 0, PLAIN, words.text);
  char options[2 * APP_PATH_SIZE] = "";
  write_options(picker, options, sizeof options);
  pane_footer(pane, "qscope %s", options);
}

void picker_draw(const App *app, Pane pane) {
  enum { LABEL_WIDTH = 15 };
  const Picker *picker = &app->picker;
  const int32_t width = min_i32(pane.width, 110), height = min_i32(pane.height, 30);
  pane = pane_part(pane, (pane.width - width) / 2, (pane.height - height) / 2, width, height);
  const Pane form = pane_frame(pane_part(pane, 0, 0, width, height - 4), INKED(INK_ACCENT), false);
  const Pane fields = pane_part(form, LABEL_WIDTH, 0, form.width - LABEL_WIDTH - 1, form.height);
  pane_title(form, "A new run");
  int32_t y = 0;
  for (Pick row = form.height < 16 ? picker->chosen : 0; row < PICK_COUNT; row++) {
    if (!is_shown(picker, row)) continue;
    const bool chosen = row == picker->chosen;
    pane_print(form, 0, y, chosen ? BOLD(INK_ACCENT) : PLAIN, "%s %s", chosen ? "▶" : " ",
               rows[row].label);
    if (rows[row].flag != NULL) {
      pane_fill(pane_part(fields, 0, y, fields.width, 1),
                pane.canvas->look.depth == COLOURS_RICH ? ' ' : '_',
                (Style){INK_DIM, .paper = chosen ? INK_CHOSEN : INK_BAR});
      if (picker->lines[row].text[0] == '\0' && row != PICK_FORMULA)
        pane_text(fields, 1, y, (Style){INK_DIM, .paper = chosen ? INK_CHOSEN : INK_BAR},
                  "optional");
      line_draw(&picker->lines[row], pane_part(fields, 1, y++, fields.width - 1, 1),
                (Style){.paper = chosen ? INK_CHOSEN : INK_BAR}, chosen);
    } else {
      y = draw_choices(picker, fields, y, row);
    }
    y += row <= PICK_PROBLEM || form.height > 22 ||
         (form.height > 16 && !is_shown(picker, PICK_FILE) && !is_shown(picker, PICK_FORMULA));
  }
  draw_about(picker, pane_frame(pane_part(pane, 0, height - 4, width, 4), INKED(INK_FAINT), false));
}
