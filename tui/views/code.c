// The method as pseudocode, with the current line marked and the selected Q-bit's formula.
#include <string.h>

#include "algos/engine/schedule.h"
#include "base/bits.h"
#include "tui/views/params_schedule.h"
#include "tui/views/sketch.h"
#include "tui/views/view.h"
#include "tui/words/words.h"

typedef struct {
  const char *text;
  bool heading, current, in_phase;
} Line;

// What last touched the selected Q-bit in this generation, or NULL. One matrix is measured for many
// solutions, and only the shown solution's draw belongs beside its bits.
static const Entry *find_touch(const Scene *scene) {
  if (scene->journal == NULL) return NULL;
  const Entries *touches = &scene->journal->touches;
  for (size_t i = entries_up_to(touches, scene->moment->at); i-- > 0;) {
    const Entry *entry = &touches->entries[i];
    if (entry->at.generation != scene->moment->at.generation) return NULL;
    if (entry->event.kind != EVENT_OBSERVE) return entry;
    // Under another phase's line, the formula of a measurement would only mislead.
    if (entry->at.phase != scene->moment->at.phase) return NULL;
    if (entry->event.who == scene_solution(scene)) return entry;
  }
  return NULL;
}

// The kinds of event whose line is marked. When a phase has ended by going through all the Q-bits,
// it is the selected one's line, to go with its formula.
static EventSet marked_events(const Scene *scene) {
  const Moment *moment = scene->moment;
  if (!moment->has_event || moment->by_hand) return 0;
  const EventSet last = EVENT_BIT(moment->event.kind);
  if (moment->at.event != WHOLE_PHASE || (last & EVENT_QBIT_TOUCHES) == 0) return last;
  const Entry *touch = find_touch(scene);
  if (touch == NULL || touch->at.phase != moment->at.phase) return 0;
  return EVENT_BIT(touch->event.kind);
}

static uint32_t list_lines(const Scene *scene, Line *lines, uint32_t *current) {
  const Moment *moment = scene->moment;
  const Algorithm *algorithm = scene->run->setup.algorithm;
  const EventSet marked = marked_events(scene);
  uint32_t count = 0;
  for (uint32_t i = 0; i < algorithm->phase_count; i++) {
    const Phase *phase = &algorithm->phases[i];
    const bool here = i == moment->at.phase;
    const bool is_over = moment->at.generation > 0 && !phase_is_in(phase, 1);
    if (!here && (is_over || run_why_idle(scene->run, phase) != NULL)) continue;
    if (here) *current = count;
    lines[count++] = (Line){.text = phase->title, .heading = true, .in_phase = here};
    for (const CodeLine *line = phase->code;
         line < phase->code + PHASE_MOST_LINES && line->text != NULL; line++) {
      if (here && (line->events & marked) != 0) *current = count;
      const char *text = phase_line(phase, scene->run, (size_t)(line - phase->code));
      lines[count++] = (Line){.text = text, .in_phase = here};
    }
  }
  lines[*current].current = true;
  return count;
}

static void add_formula(Text *out, const Run *run, const Event *event) {
  words_formula(out, run, event);
  if (event->kind != EVENT_OBSERVE) return;
  const bool bit = bits_get(field_bits(run->roles[ROLE_SAMPLES], event->who), event->where);
  if (bit != event->observe.bit) text_add(out, "\nRepair then made it %d", bit);
}

// What stands under the code: a working, and a heading that says of what, and of when.
typedef struct {
  Text heading;
  Text formula;
  bool is_past; // the last step has gone on to something else
} Working;

static Working working_of_touch(const Scene *scene, const Entry *touch) {
  const Position at = scene->moment->at;
  const bool in_phase = touch->at.phase == at.phase;
  const bool is_whole = at.event == WHOLE_PHASE;
  Working working = {.is_past = !in_phase || (!is_whole && touch->at.event != at.event)};
  add_formula(&working.formula, scene->run, &touch->event);
  Text *heading = &working.heading;
  text_add(heading, "%s, ", encoding_name(&scene->run->encoding, scene->controls->where).text);
  if (touch->event.kind == EVENT_OBSERVE)
    text_add(heading, "solution %u%s", touch->event.who + 1, working.is_past ? ", earlier" : "");
  else if (touch->at.event == WHOLE_PHASE)
    text_add(heading, "by hand%s", working.is_past ? ", earlier" : "");
  else if (!in_phase)
    text_add(heading, "earlier, in \"%s\"",
             scene->run->setup.algorithm->phases[touch->at.phase].name);
  else if (working.is_past)
    text_add(heading, "earlier this phase");
  else
    text_add(heading, "this %s", is_whole ? "phase" : "event");
  return working;
}

static Working working_of(const Scene *scene) {
  const Entry *touch = find_touch(scene);
  if (touch != NULL) return working_of_touch(scene, touch);
  Working working = {0};
  Sketch sketch;
  if (sketch_of(scene, &sketch)) {
    working.heading = text_of("solution %u, in x%u", sketch.who + 1, sketch.across + 1);
    working.formula = sketch.formula;
  } else if (scene->moment->has_event && !scene_has_qubits(scene)) {
    working.heading = text_of("last event");
    words_event_briefly(&working.formula, scene->run, &scene->moment->event);
  }
  return working;
}

// Returns the lines that it takes at the bottom.
static int32_t draw_formula(const Scene *scene, Pane pane) {
  const Working working = working_of(scene);
  if (working.formula.text[0] == '\0') return 0;
  const int32_t lines = min_i32(pane_count_lines(pane, working.formula.text), pane.height / 2);
  const int32_t top = pane.height - lines;
  pane_fill(pane_part(pane, 0, top - 1, pane.width, 1), L'─', INKED(INK_FAINT));
  const int32_t end = pane_text(pane, 0, top - 1, INKED(INK_DIM), working.heading.text);
  pane_put(pane, end, top - 1, ' ', PLAIN);
  pane_wrap(pane, top, working.is_past ? INKED(INK_DIM) : BOLD(INK_ONE), working.formula.text);
  return lines + 1;
}

// The formulas that parameters follow stand above the code. Returns the lines that they take.
static int32_t draw_schedules(const Scene *scene, Pane pane) {
  Text formulas = {0};
  for (uint32_t i = 0; i < scene->run->setup.algorithm->param_count; i++) {
    if (schedule_formula(scene->run, i) == NULL) continue;
    if (formulas.text[0] != '\0') text_add(&formulas, "\n");
    schedule_fill_in(&formulas, scene->run, i, pane.canvas->look.ascii);
  }
  if (formulas.text[0] == '\0') return 0;
  const int32_t lines = min_i32(pane_count_lines(pane, formulas.text), pane.height / 2);
  pane_wrap(pane_part(pane, 0, 0, pane.width, lines), 0, INKED(INK_ONE), formulas.text);
  return lines;
}

// The rows that a generation's code and a formula need. They are the same in every phase.
static int32_t count_rows(const Scene *scene) {
  enum { WORKING_ROWS = 5, SCHEDULE_ROWS = 2 };
  const Algorithm *algorithm = scene->run->setup.algorithm;
  const bool breeds_bits = scene->run->problem->domain == DOMAIN_BITS &&
                           view_applies(&stroke_view, scene) && scene->moment->at.generation > 0;
  int32_t rows = breeds_bits ? 0 : WORKING_ROWS; // a child of bits has no formula
  for (const Phase *phase = algorithm->phases; phase < algorithm->phases + algorithm->phase_count;
       phase++) {
    if (!phase_is_in(phase, 1) || run_why_idle(scene->run, phase) != NULL) continue;
    rows++;
    for (size_t line = 0; line < PHASE_MOST_LINES; line++) rows += phase->code[line].text != NULL;
  }
  for (uint32_t i = 0; i < algorithm->param_count; i++)
    if (schedule_formula(scene->run, i) != NULL) rows += SCHEDULE_ROWS;
  return rows;
}

static Style style_of(const Line *line) {
  if (line->current) return BOLD(INK_ACCENT);
  return (Style){.ink = line->in_phase ? INK_TEXT : INK_DIM, .bold = line->heading};
}

// The blanks that begin a line are its indent, which holds if it is wrapped.
static const char *words_of(const Line *line) { return line->text + strspn(line->text, " "); }

static Pane pane_for(const Line *line, Pane code, int32_t y) {
  const int32_t x = (line->heading ? 1 : 2) + (int32_t)(words_of(line) - line->text);
  return pane_part(code, x, y, code.width - x, code.height - y);
}

static int32_t rows_of(const Line *line, Pane code) {
  return pane_count_lines(pane_for(line, code, 0), words_of(line));
}

static int32_t rows_between(const Line *first, const Line *last, Pane code) {
  int32_t rows = 0;
  for (const Line *line = first; line <= last; line++) rows += rows_of(line, code);
  return rows;
}

static void draw_lines(const Line *lines, uint32_t count, uint32_t current, Pane code) {
  // Under a current heading, its first two lines are kept in sight too.
  const uint32_t wanted = min_u32(lines[current].heading ? current + 2 : current, count - 1);
  uint32_t first = min_u32(scroll_to(wanted, (uint32_t)code.height, count), current);
  while (first < current && rows_between(&lines[first], &lines[wanted], code) > code.height)
    first++;
  int32_t y = 0;
  for (const Line *line = &lines[first]; line < lines + count && y < code.height; line++) {
    // Half a line of code would say something else.
    if (line > &lines[current] && y + rows_of(line, code) > code.height) break;
    const Style style = style_of(line);
    if (line->current) pane_put(code, 0, y, L'▶', style);
    pane_wrap(pane_for(line, code, y), 0, style, words_of(line));
    y += rows_of(line, code);
  }
}

static void draw(const Scene *scene, Pane pane) {
  Line lines[PHASE_MOST * (PHASE_MOST_LINES + 1)] = {{0}};
  uint32_t current = 0;
  const uint32_t count = list_lines(scene, lines, &current);
  pane_title(pane, "Pseudocode");
  const int32_t bottom = pane.height - draw_formula(scene, pane);
  const int32_t top = draw_schedules(scene, pane_part(pane, 0, 0, pane.width, bottom));
  const Pane code = pane_part(pane, 0, top, pane.width, bottom - top);
  draw_lines(lines, count, current, code);
}

const View code_view = {
    .name = "code", .draw = draw, .rows = count_rows, .steer = STEER_QBIT, .reads_journal = true};
