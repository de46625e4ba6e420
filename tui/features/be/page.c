// The exercise's page: the run's header, the board, the rule, the marks so far, and the question.
#include "base/portable.h"
#include "tui/features/be/exercise.h"
#include "tui/features/be/marking.h"
#include "tui/views/chrome.h"

enum {
  LEAST_WIDTH = 80,
  LEAST_HEIGHT = 23,
  HEADER_HEIGHT = 2,
  TALK_HEIGHT = 6,
  RULE_HEIGHT = 7,
  CIRCLE_HEIGHT = 18,
  LEAST_MARKS_HEIGHT = 10,
  SIDE_WIDTH = 34,
  WIDE_SIDE_WIDTH = 58
};

typedef struct {
  uint32_t given;
  uint32_t slips[SLIP_COUNT]; // SLIP_NONE counts the right marks
} Score;

static Score score_of(const Script *script) {
  Score score = {0};
  while (score.given < script->count && script->cues[score.given].given != REPLY_NONE)
    score.slips[marking_slip(script->moment.run, &script->cues[score.given++])]++;
  return score;
}

// No entry is lit: finding it is the student's work.
static void draw_lookup(const Run *run, Pane pane) {
  const double turn = degrees(inspect_traits(run).angle);
  pane_title(pane, "Rotation lookup, Δθ");
  pane_footer(pane, "P(1) = sin²θ");
  pane_text(pane, 2, 0, INKED(INK_DIM), "x B  x is worse  otherwise");
  for (int32_t i = 0; i < 4; i++) {
    const int32_t x = i / 2;
    const int32_t guide = i % 2;
    const Text entry = x == guide ? text_of("0") : text_of("%+.1f°", (guide - x) * turn);
    pane_print(pane, 2, 1 + i, PLAIN, "%d %d", x, guide);
    pane_print_right(pane, 17, 1 + i, PLAIN, "%s", entry.text);
    pane_print_right(pane, 28, 1 + i, PLAIN, "0");
  }
}

// Returns the rows that it took.
static int32_t draw_rule(const Script *script, Pane side) {
  const Run *run = script->moment.run;
  const Phase *phase = &run->setup.algorithm->phases[script->moment.at.phase];
  int32_t lines = 0;
  while (lines < PHASE_MOST_LINES && phase->code[lines].text != NULL) lines++;
  const int32_t height = script->drill == DRILL_ROTATE ? RULE_HEIGHT : lines + 2;
  const Pane pane = pane_frame(pane_part(side, 0, 0, side.width, height), INKED(INK_FAINT), false);
  if (script->drill == DRILL_ROTATE) {
    draw_lookup(run, pane);
    return height;
  }
  pane_title(pane, "The rule");
  for (int32_t i = 0; i < lines; i++)
    pane_text(pane, 0, i, PLAIN, phase_line(phase, run, (size_t)i));
  return height;
}

// The places that this round has still to ask about, from row `y`.
static void draw_to_come(const Script *script, uint32_t next, Pane pane, int32_t y) {
  for (uint32_t i = next; i < script->count && y < pane.height; i++, y++) {
    const Cue *cue = &script->cues[i];
    if (cue->round != script->cues[next].round) return;
    pane_print(pane, 0, y, INKED(INK_DIM), "· %s", marking_subject(script->moment.run, cue).text);
  }
}

// The latest that fit, with the slips named where there is room.
static void draw_marks(const Script *script, const Score *score, Pane pane) {
  const Run *run = script->moment.run;
  const uint32_t right = score->slips[SLIP_NONE];
  pane_title(pane, "Your marks");
  pane_footer(pane, "%u right, %u wrong, %u to go", right, score->given - right,
              script->count - score->given);
  const uint32_t first = score->given - min_u32(score->given, (uint32_t)pane.height);
  for (uint32_t i = first; i < score->given; i++) {
    const Cue *cue = &script->cues[i];
    const int32_t y = (int32_t)(i - first);
    const Slip slip = marking_slip(run, cue);
    if (slip == SLIP_NONE)
      pane_text(pane, 0, y, BOLD(INK_GOOD), "✓");
    else
      pane_text(pane, 0, y, BOLD(INK_BAD), "✗");
    const int32_t x = pane_print(pane, 2, y, PLAIN, "%s: %s", marking_subject(run, cue).text,
                                 marking_reply_name(cue->ask, cue->given));
    if (x + 2 + pane_measure(pane, marking_slip_name(slip)) <= pane.width)
      pane_text(pane, x + 2, y, INKED(INK_DIM), marking_slip_name(slip));
  }
  draw_to_come(script, score->given, pane, (int32_t)(score->given - first));
}

static Text summary_of(const Score *score) {
  const uint32_t right = score->slips[SLIP_NONE];
  Text text = text_of(EMPHASIS "%u of %u right." EMPHASIS, right, score->given);
  if (right == score->given) text_add(&text, " You did just what the algorithm does.");
  const char *before = " Slips: ";
  for (Slip slip = SLIP_NONE + 1; slip < SLIP_COUNT; slip++) {
    if (score->slips[slip] == 0) continue;
    text_add(&text, "%s%s (%u)", before, marking_slip_name(slip), score->slips[slip]);
    before = "; ";
  }
  text_add(&text, "%s\nEnter gives the next such phase, and Esc leaves.",
           right == score->given ? "" : ".");
  return text;
}

static void draw_talk(const Exercise *exercise, const Score *score, Pane box) {
  const Run *run = exercise->script.moment.run;
  const Cue *cue = exercise_cue(exercise);
  const bool over = exercise_is_over(exercise);
  const bool wrong = !over && cue->given != REPLY_NONE;
  const Pane inside = pane_frame(box, BOLD(wrong ? INK_BAD : INK_ACCENT), false);
  const Pane pane = pane_part(inside, 1, 0, inside.width - 2, inside.height);
  if (over) {
    pane_title(inside, "The phase is done");
    pane_wrap(pane, 0, PLAIN, summary_of(score).text);
    return;
  }
  pane_title(inside, "Your turn: %u of %u", exercise->done + 1, exercise->script.count);
  if (wrong) {
    pane_print(pane, 0, 0, BOLD(INK_BAD), "✗ Wrong: you %s.",
               marking_slip_name(marking_slip(run, cue)));
    const int32_t y = pane_wrap(pane, 1, PLAIN, marking_working(run, cue).text);
    pane_text(pane, 0, y, INKED(INK_DIM), "Give the right mark, or press Enter, to go on.");
    return;
  }
  const int32_t y = pane_wrap(pane, 0, BOLD(INK_TEXT), marking_question(run, cue).text);
  Text last = exercise->note;
  if (exercise->done > 0) {
    const Cue *before = cue - 1;
    last = text_of("%s %s", before->given == before->right ? "✓" : "✗",
                   marking_working(run, before).text);
  }
  pane_wrap(pane, max_i32(y, 2), INKED(INK_DIM), last.text);
}

void exercise_draw(const Exercise *exercise, Pane pane) {
  if (pane.width < LEAST_WIDTH || pane.height < LEAST_HEIGHT) {
    pane_note(pane, "Being the algorithm needs a terminal of 80x24.");
    return;
  }
  const Script *script = &exercise->script;
  const Cue *cue = exercise_cue(exercise);
  const Controls controls = {.screen = SCREEN_STEP, .who = cue->individual, .where = cue->where};
  const Scene scene = {.timeline = exercise->source,
                       .moment = &script->moment,
                       .run = script->moment.run,
                       .controls = &controls};
  header_draw(&scene, pane_part(pane, 0, 0, pane.width, HEADER_HEIGHT), "be the algorithm",
              BOLD(INK_ONE));

  const Score score = score_of(script);
  const int32_t height = pane.height - HEADER_HEIGHT - TALK_HEIGHT;
  const int32_t side_width = pane.width >= 140 ? WIDE_SIDE_WIDTH : SIDE_WIDTH;
  const Pane board = pane_part(pane, 0, HEADER_HEIGHT, pane.width - side_width, height);
  const Pane side = pane_part(pane, board.width, HEADER_HEIGHT, side_width, height);
  exercise_draw_board(exercise, &scene, pane_frame(board, INKED(INK_FAINT), false));
  int32_t y = draw_rule(script, side);
  const bool turns_qbits = cue->ask == ASK_ROTATE || cue->ask == ASK_TABU;
  if (turns_qbits && height - y >= CIRCLE_HEIGHT + LEAST_MARKS_HEIGHT) {
    const Pane circle = pane_part(side, 0, y, side_width, CIRCLE_HEIGHT);
    qbit_view.draw(&scene, pane_frame(circle, INKED(INK_FAINT), false));
    y += CIRCLE_HEIGHT;
  }
  const Pane marks = pane_part(side, 0, y, side_width, height - y);
  draw_marks(script, &score, pane_frame(marks, INKED(INK_FAINT), false));
  draw_talk(exercise, &score, pane_part(pane, 0, HEADER_HEIGHT + height, pane.width, TALK_HEIGHT));
}
