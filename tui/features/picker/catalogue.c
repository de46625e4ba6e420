// The methods and the problems by family, and a preview of the chosen pair.
#include <string.h>

#include "algos/registry.h"
#include "algos/setup_options.h"
#include "tui/features/picker/form.h"
#include "tui/views/view.h"

enum { PREVIEW_GENERATION = 14, NAME_WIDTH = 8, LEAST_STATE_WIDTH = 36 };

static const char *const family_titles[FAMILY_COUNT] = {
    [FAMILY_CLASSICAL] = "Classical baselines",
    [FAMILY_TABU] = "Tabu search on one matrix of Q-bits",
    [FAMILY_QBITS] = "Populations of Q-bits",
    [FAMILY_CHAINS] = "Angles as chains of real numbers",
    [FAMILY_SWARMS] = "Quantum-behaved swarms",
};

Offer catalogue_offer(Pick row, uint32_t index) {
  if (row == PICK_PROBLEM) {
    const ProblemInfo *problem = problem_at(index);
    return (Offer){.name = problem->name,
                   .title = problem->title,
                   .summary = problem->summary,
                   .family = problem->family != NULL ? problem->family : "Other problems"};
  }
  const Algorithm *algorithm = algorithm_at(index);
  return (Offer){.name = algorithm->name,
                 .title = algorithm->full_name != NULL ? algorithm->full_name : algorithm->title,
                 .summary = algorithm->summary,
                 .family = family_titles[algorithm->family]};
}

static bool are_kin(Pick row, uint32_t a, uint32_t b) {
  return strcmp(catalogue_offer(row, a).family, catalogue_offer(row, b).family) == 0;
}

static bool leads_family(Pick row, uint32_t index) {
  for (uint32_t i = 0; i < index; i++)
    if (are_kin(row, i, index)) return false;
  return true;
}

static void draw_offer(const Picker *picker, Pick row, uint32_t index, Pane line) {
  enum { TITLE_END = 22, ROOM_FOR_SUMMARY = 70 };
  const Offer offer = catalogue_offer(row, index);
  const bool is_chosen = index == picker->choices[row];
  const bool fits =
      row != PICK_ALGORITHM || algorithm_fits(algorithm_at(index), form_problem(picker)->domain);
  if (is_chosen) pane_text(line, 0, 0, BOLD(INK_ACCENT), "▶");
  if (row == PICK_ALGORITHM) {
    pane_text(line, 2, 0, INKED(fits ? INK_ACCENT : INK_DIM), offer.name);
    pane_text(line, 1 + NAME_WIDTH, 0, INKED(fits ? INK_TEXT : INK_DIM), offer.title);
  } else {
    const int32_t end = pane_text(line, 2, 0, PLAIN, offer.title);
    const char *more = line.width >= ROOM_FOR_SUMMARY ? offer.summary : offer.name;
    pane_text(line, max_i32(end + 1, TITLE_END), 0, INKED(INK_DIM), more);
  }
  if (is_chosen) pane_choose_row(line, 0);
}

typedef struct {
  int32_t count;
  int32_t chosen;
  const char *family; // of the first line drawn
} Lines;

// Draws the list from its line `first`, and tells how many it has and which is the chosen one.
static Lines draw_families(const Picker *picker, Pick row, Pane pane, int32_t first) {
  Lines lines = {0};
  for (uint32_t leader = 0; leader < form_choice_count(row); leader++) {
    if (!leads_family(row, leader)) continue;
    const char *family = catalogue_offer(row, leader).family;
    if (lines.count <= first) lines.family = family;
    pane_text(pane, 1, lines.count - first, BOLD(INK_TEXT), family);
    lines.count++;
    for (uint32_t i = leader; i < form_choice_count(row); i++) {
      if (!are_kin(row, leader, i)) continue;
      const int32_t y = lines.count - first;
      if (i == picker->choices[row]) lines.chosen = lines.count;
      if (y >= 0 && y < pane.height)
        draw_offer(picker, row, i, pane_part(pane, 0, y, pane.width, 1));
      lines.count++;
    }
  }
  return lines;
}

static void draw_list(const Picker *picker, Pick row, Pane pane) {
  const Pane list = pane_frame(pane, INKED(row == picker->chosen ? INK_ACCENT : INK_FAINT), false);
  const Lines lines = draw_families(picker, row, pane_part(list, 0, 0, list.width, 0), 0);
  const uint32_t first =
      scroll_to((uint32_t)lines.chosen, (uint32_t)list.height, (uint32_t)lines.count);
  const Lines drawn = draw_families(picker, row, list, (int32_t)first);
  const char *title = row == PICK_ALGORITHM ? "Methods" : "Problems";
  // A family's heading that has scrolled away goes into the title.
  if (first > 0)
    pane_title(list, "%s: %s", title, drawn.family);
  else
    pane_title(list, "%s", title);
  pane_footer(list, "%u/%u", picker->choices[row] + 1, form_choice_count(row));
}

void catalogue_prepare(Picker *picker) {
  const ProblemInfo *problem = form_problem(picker);
  // No typed row counts, so that nothing half typed is read, opened or run.
  Text options = text_of("-a %s -p %s --seed 1 --target none",
                         algorithm_at(picker->choices[PICK_ALGORITHM])->name, problem->name);
  if (problem->default_dimensions > 2) text_add(&options, " -d %u", form_usual_size(problem));
  if (form_shows(picker, PICK_SHIFT) && picker->choices[PICK_SHIFT] != 0)
    text_add(&options, " --shift 1");
  if (strcmp(options.text, picker->previewed.text) == 0) return;
  picker->previewed = options;
  timeline_free(picker->preview);
  picker->preview = NULL;
  Setup setup;
  Status status;
  if (!setup_parse(options.text, false, &setup, &status)) return;
  picker->preview = timeline_new(&setup, 0, &status);
  if (picker->preview != NULL)
    timeline_seek(picker->preview, position_end_of(setup.algorithm, PREVIEW_GENERATION));
  setup_release(&setup);
}

static void draw_preview(const Picker *picker, Pick row, Pane pane) {
  const Pane inside = pane_frame(pane, INKED(INK_FAINT), false);
  const Timeline *preview = picker->preview;
  if (preview == NULL) {
    const bool fits =
        algorithm_fits(algorithm_at(picker->choices[PICK_ALGORITHM]), form_problem(picker)->domain);
    pane_title(inside, "Preview");
    pane_note(inside, fits ? "None: it depends on what you fill in."
                           : "This method does not fit this problem.");
    return;
  }
  const Run *run = preview->moment.run;
  const Controls controls = {
      .stride = STRIDE_GENERATION,
      .camera = CAMERA_HOME,
      .map = {.up = run->problem->dimensions > 1, .zoom = 1, .x = 0.5, .y = 0.5}};
  const Scene scene = {.timeline = preview,
                       .moment = &preview->moment,
                       .run = run,
                       .controls = &controls,
                       .is_preview = true};
  const View *view = row == PICK_PROBLEM ? view_of_objective(&scene) : view_of_state(&scene);
  // The curve stands in for a state that has no room, or that the problem's preview shows already.
  if (row == PICK_ALGORITHM &&
      (view == view_of_objective(&scene) || pane.width < LEAST_STATE_WIDTH))
    view = &curve_view;
  view->draw(&scene, inside);
}

void catalogue_draw_previews(const Picker *picker, Pane pane) {
  const int32_t half = pane.height / 2;
  draw_preview(picker, PICK_ALGORITHM, pane_part(pane, 0, 0, pane.width, half));
  draw_preview(picker, PICK_PROBLEM, pane_part(pane, 0, half, pane.width, pane.height - half));
}

void catalogue_draw_lists(const Picker *picker, Pane pane) {
  draw_list(picker, PICK_ALGORITHM, pane_part(pane, 0, 0, METHODS_WIDTH, pane.height));
  draw_list(picker, PICK_PROBLEM,
            pane_part(pane, METHODS_WIDTH, 0, pane.width - METHODS_WIDTH, pane.height));
}

void catalogue_draw_chosen(const Picker *picker, Pane pane) {
  enum { LEAST_PREVIEW = 24, LEAST_HEIGHT = 7 };
  const Pick row = picker->chosen;
  // On a row that has no list, the previews have its room.
  if (row > PICK_PROBLEM) {
    const int32_t half = pane.width / 2;
    if (pane.height < LEAST_HEIGHT) return;
    draw_preview(picker, PICK_ALGORITHM, pane_part(pane, 0, 0, half, pane.height));
    draw_preview(picker, PICK_PROBLEM, pane_part(pane, half, 0, pane.width - half, pane.height));
    return;
  }
  int32_t split = row == PICK_ALGORITHM ? METHODS_WIDTH : PROBLEMS_WIDTH;
  if (pane.width - split < LEAST_PREVIEW || pane.height < LEAST_HEIGHT) split = pane.width;
  draw_list(picker, row, pane_part(pane, 0, 0, split, pane.height));
  if (split < pane.width)
    draw_preview(picker, row, pane_part(pane, split, 0, pane.width - split, pane.height));
}
