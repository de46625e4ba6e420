#include "algos/registry.h"
#include "tui/features/picker/form.h"
#include "tui/words/words.h"

static bool is_required(Pick row) {
  const ProblemField *field = form_row(row).field;
  return field != NULL && field->required;
}

static void draw_choice(const Picker *picker, Pane field, Pick row) {
  const Style lit = {.ink = INK_ACCENT, .bold = true, .reverse = true};
  if (row <= PICK_PROBLEM) {
    const Offer offer = catalogue_offer(row, picker->choices[row]);
    const int32_t end = pane_print(field, 0, 0, lit, " %s ", offer.name);
    pane_text(field, end + 1, 0, PLAIN, offer.title);
    return;
  }
  int32_t x = 0;
  for (uint32_t i = 0; i < form_choice_count(row); i++) {
    const Style style = i == picker->choices[row] ? lit : INKED(INK_DIM);
    x = pane_print(field, x, 0, style, " %s ", form_choice_name(row, i));
  }
}

static void draw_typed(const Picker *picker, Pane field, Pick row) {
  const bool chosen = row == picker->chosen;
  const Style dim = {.ink = INK_DIM, .paper = chosen ? INK_CHOSEN : INK_BAR};
  pane_fill(field, field.canvas->look.depth >= COLOURS_RICH ? ' ' : '_', dim);
  if (picker->lines[row].text[0] == '\0' && !is_required(row))
    pane_text(field, 1, 0, dim, "optional");
  line_draw(&picker->lines[row], pane_part(field, 1, 0, field.width - 1, 1),
            (Style){.paper = dim.paper}, chosen);
}

static void draw_about(const Picker *picker, Pane pane) {
  const Algorithm *algorithm = algorithm_at(picker->choices[PICK_ALGORITHM]);
  const ProblemInfo *problem = form_problem(picker);
  Text words = {0};
  if (picker->chosen == PICK_ALGORITHM)
    text_add(&words, EMPHASIS "%s." EMPHASIS " %s.", algorithm->title, algorithm->summary);
  else if (picker->chosen == PICK_PROBLEM)
    text_add(&words, EMPHASIS "%s." EMPHASIS " %s: %s", problem->title, problem->summary,
             problem->formula);
  else
    text_add(&words, "%s", form_row(picker->chosen).help);
  if (picker->chosen <= PICK_PROBLEM && !algorithm_fits(algorithm, problem->domain))
    text_add(&words, " (%s does not work on bits.)", algorithm->name);
  pane_wrap(pane_part(pane, 1, 0, pane.width - 2, pane.height), 0, PLAIN, words.text);

  pane_footer(pane, "qscope %s", form_options(picker).text);
}

static int32_t rows_before(const Picker *picker, Pick end) {
  int32_t count = 0;
  for (Pick row = 0; row < end; row++) count += form_shows(picker, row);
  return count;
}

// Names the rows that follow the method and the problem.
static void draw_folded(const Picker *picker, Pane form) {
  Text labels = {0};
  for (Pick row = PICK_OWN; row < PICK_COUNT; row++)
    if (form_shows(picker, row))
      text_add(&labels, "%s %s", labels.text[0] == '\0' ? "↓" : ",", form_row(row).label);
  if (pane_measure(form, labels.text) + 2 > form.width)
    labels = text_of("↓ %d rows to fill in", rows_before(picker, PICK_COUNT) - PICK_OWN);
  pane_footer(form, "%s", labels.text);
}

// Those before `end`.
static void draw_rows(const Picker *picker, Pane form, Pick end) {
  enum { LABEL_WIDTH = 15 };
  int32_t y = -(int32_t)scroll_to((uint32_t)rows_before(picker, picker->chosen),
                                  (uint32_t)form.height, (uint32_t)rows_before(picker, end));
  pane_title(form, "A new run");
  if (end < PICK_COUNT) draw_folded(picker, form);
  for (Pick row = 0; row < end; row++) {
    if (!form_shows(picker, row)) continue;
    const int32_t line = y++;
    if (line < 0 || line >= form.height) continue;
    const bool chosen = row == picker->chosen;
    const Style label = chosen ? BOLD(INK_ACCENT) : PLAIN;
    pane_print(form, 0, line, label, "%s %s", chosen ? "▶" : " ", form_row(row).label);
    const Pane field = pane_part(form, LABEL_WIDTH, line, form.width - LABEL_WIDTH - 1, 1);
    if (form_row(row).typed)
      draw_typed(picker, field, row);
    else
      draw_choice(picker, field, row);
  }
}

// Returns what is left below it.
static Pane draw_form(const Picker *picker, Pane pane, Pick end) {
  const int32_t height = min_i32(rows_before(picker, end) + 2, pane.height);
  const Pane box = pane_part(pane, 0, 0, pane.width, height);
  draw_rows(picker, pane_frame(box, INKED(INK_ACCENT), false), end);
  return pane_part(pane, 0, height, pane.width, pane.height - height);
}

static void draw_large(const Picker *picker, Pane pane) {
  const int32_t split = max_i32(METHODS_WIDTH + PROBLEMS_WIDTH, pane.width * 3 / 5);
  const Pane left = pane_part(pane, 0, 0, split, pane.height);
  catalogue_draw_lists(picker, draw_form(picker, left, PICK_COUNT));
  catalogue_draw_previews(picker, pane_part(pane, split, 0, pane.width - split, pane.height));
}

// While a list is in use, the form's other rows fold away to give it room.
static void draw_small(const Picker *picker, Pane pane) {
  enum { LEAST_CATALOGUE = 4 };
  const Pane rest = draw_form(picker, pane, picker->chosen <= PICK_PROBLEM ? PICK_OWN : PICK_COUNT);
  if (rest.height >= LEAST_CATALOGUE) catalogue_draw_chosen(picker, rest);
}

void form_draw(const Picker *picker, Pane pane) {
  enum { ABOUT_HEIGHT = 4, LARGE_WIDTH = 135, LARGE_HEIGHT = 28 };
  const Pane upper = pane_part(pane, 0, 0, pane.width, pane.height - ABOUT_HEIGHT);
  if (pane.width >= LARGE_WIDTH && pane.height >= LARGE_HEIGHT)
    draw_large(picker, upper);
  else
    draw_small(picker, upper);
  draw_about(picker, pane_frame(pane_part(pane, 0, upper.height, pane.width, ABOUT_HEIGHT),
                                INKED(INK_FAINT), false));
}
