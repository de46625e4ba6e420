#include "tui/terminal/held_keys.h"

#include <string.h>

#include "tui/app/waiting.h"

static void hold(HeldKeys *held, const Input *input) {
  if (held->count < COUNT_OF(held->inputs)) held->inputs[held->count++] = *input;
}

static void steer_help(HeldKeys *held, const Input *input, int32_t height) {
  if (input->kind != INPUT_KEY) return;
  hold(held, input);
  const HelpAnswer answer = help_take_key(&held->help, arrow_of_key(input->key), height);
  held->shows_help = answer == HELP_STAYS; // a search is the app's to make
  if (answer == HELP_CLOSES) held->count = held->help_from;
}

HeldAnswer held_keys_add(HeldKeys *held, const Input *input, WaitKind kind, int32_t height) {
  if (input->kind == INPUT_NONE) return HELD_QUIETLY;
  if (held->shows_help) {
    steer_help(held, input, height);
    return HELD_QUIETLY;
  }
  const uint32_t key = input->kind == INPUT_KEY ? input->key : 0;
  const bool is_command = (key == 'q' || key == '?') && !held->follows_typing &&
                          !waiting_may_type(held->features, held->inputs, held->count);
  const bool quits = is_command && key == 'q';
  if ((key == K_ESCAPE && kind != WAIT_FINISHES) || (quits && kind == WAIT_MAKES)) {
    held->count = 0;
    held->follows_typing = false;
    return quits ? HELD_QUITS_NOW : HELD_CALLS_OFF;
  }
  if (is_command && key == '?') {
    held->shows_help = true;
    held->help_from = held->count;
    held->help = (Help){.tab = HELP_KEYS};
  }
  hold(held, input);
  if (quits) return HELD_QUITS_AFTER;
  return key == K_ESCAPE ? HELD_REFUSED : HELD_QUIETLY;
}

bool held_keys_next(HeldKeys *held, Input *input) {
  if (held->count == 0) return false;
  *input = held->inputs[0];
  held->count--;
  memmove(held->inputs, held->inputs + 1, held->count * sizeof *input);
  if (held->shows_help && held->help_from > 0)
    held->help_from--;
  else
    held->shows_help = false;
  return true;
}
