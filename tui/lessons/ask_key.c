#include "tui/lessons/ask_key.h"

#include <math.h>
#include <string.h>

#include "tui/app/app.h"

AskedQbits asked_qbits(const App *app) {
  const uint32_t who = app->controls.who;
  const Scene scene = app_scene(app);
  AskedQbits qbits = {.who = who};
  if (!scene_has_qbits(&scene) || scene.run->encoding.length > ANSWER_SET_MOST) return qbits;
  qbits.count = scene.run->encoding.length;
  for (uint32_t i = 0; i < qbits.count; i++) qbits.p[i] = inspect_probability(scene.run, who, i);
  return qbits;
}

static bool right_choice(const LessonQuestion *question, const Facts *facts, Guess *right,
                         uint32_t *line, Status *status) {
  uint32_t rights = 0;
  uint32_t conditions = 0;
  for (uint32_t i = 0; i < question->choice_count; i++) {
    const LessonChoice *choice = &question->choices[i];
    if (choice->condition[0] == '\0') continue;
    conditions++;
    *line = choice->line;
    bool holds = strcmp(choice->condition, "right") == 0;
    if (!holds && !facts_test(facts, choice->condition, &holds, status)) return false;
    if (!holds) continue;
    right->choice = i;
    rights++;
  }
  *line = question->line;
  if (question->choice_count < 2) return STATUS_FAIL(status, "a choice needs two @choice lines");
  if (conditions == 0)
    return STATUS_FAIL(status, "no choice is right; end one with | right, or with | A < B");
  return facts->app == NULL || rights == 1 ||
         STATUS_FAIL(status, "%u of these choices are right in this run, and one must be", rights);
}

// A fact, or a number as a student would type it.
static bool number_of(const LessonQuestion *question, const Facts *facts, const char *text,
                      Guess *guess, Status *status) {
  if (ask_read_guess(question, 0, text, guess, status)) return true;
  if (strchr("0123456789.-", *text) != NULL) return false;
  if (!facts_number(facts, text, &guess->number, status)) return false;
  return facts->app == NULL || isfinite(guess->number) ||
         STATUS_FAIL(status, "%s is not a number in this run", text);
}

// A rule about how the Q-bits went from the question to its answer, or a list.
static bool selection_of(const App *app, const AskedQbits *asked, const char *text, Guess *guess,
                         Status *status) {
  static const struct {
    const char *name;
    bool up, down, still;
  } rules[] = {{.name = "moved", .up = true, .down = true},
               {.name = "up", .up = true},
               {.name = "down", .down = true},
               {.name = "still", .still = true}};
  for (size_t r = 0; r < COUNT_OF(rules); r++) {
    if (strcmp(rules[r].name, text) != 0) continue;
    if (app == NULL) return true;
    const AskedQbits now = asked_qbits(app);
    if (now.who != asked->who || now.count != asked->count)
      return STATUS_FAIL(status, "the answer's page shows other Q-bits than the question's");
    for (uint32_t i = 0; i < now.count; i++) {
      const double change = now.p[i] - asked->p[i];
      if ((rules[r].up && change > 0) || (rules[r].down && change < 0) ||
          (rules[r].still && change == 0))
        guess->qbits |= UINT64_C(1) << i;
    }
    return true;
  }
  return answer_read_set(text, asked->count, &guess->qbits, status) ||
         STATUS_FAIL(status, "a selection is moved, up, down, still, none, or numbers from 1 to %u",
                     asked->count);
}

static bool guess_of(const LessonQuestion *question, const Facts *facts, const AskedQbits *asked,
                     const char *text, Guess *guess, Status *status) {
  switch (question->kind) {
  case ASK_CHOICE: return ask_read_guess(question, 0, text, guess, status);
  case ASK_NUMBER: return number_of(question, facts, text, guess, status);
  default: return selection_of(facts->app, asked, text, guess, status);
  }
}

bool ask_key(const LessonQuestion *question, const Facts *facts, const AskedQbits *asked,
             AskKey *key, uint32_t *line, Status *status) {
  *key = (AskKey){0};
  if (question->kind == ASK_NONE) return true;
  *line = question->line;
  const bool found = question->kind == ASK_CHOICE
                         ? right_choice(question, facts, &key->right, line, status)
                         : guess_of(question, facts, asked, question->right, &key->right, status);
  if (!found) return false;
  for (uint32_t i = 0; i < question->slip_count; i++) {
    const LessonSlip *slip = &question->slips[i];
    *line = slip->line;
    if (!guess_of(question, facts, asked, slip->answer, &key->slips[i].guess, status) ||
        !facts_fill(facts, slip->words, key->slips[i].words, sizeof key->slips[i].words, status))
      return false;
    if (facts->app != NULL && ask_agrees(question, key->slips[i].guess, key->right))
      return STATUS_FAIL(status, "'%s' is the right answer in this run", slip->answer);
  }
  return true;
}
