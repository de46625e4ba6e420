#include "tui/app/input.h"

#include <string.h>

#include "base/text.h"

static const char *word_for(uint32_t key) {
  static const char *const names[] = {"↑",   "↓",    "←",    "→",   "Home",
                                      "End", "PgUp", "PgDn", "Del", "S-Tab"};
  switch (key) {
  case ' ': return "Space";
  case K_TAB: return "Tab";
  case K_ENTER: return "Enter";
  case K_ESCAPE: return "Esc";
  case K_BACKSPACE: return "Backspace";
  default: return key >= K_UP ? names[key - K_UP] : NULL;
  }
}

NumberText key_name(uint32_t key) {
  NumberText name = {""};
  const char *word = word_for(key);
  if (word != NULL)
    text_copy(name.text, sizeof name.text, word);
  else if (key < ' ')
    text_append(name.text, sizeof name.text, "Ctrl-%c", (char)(key + '@'));
  else
    text_encode(key, name.text);
  return name;
}

static uint32_t key_of_sequence(uint8_t final, int32_t number) {
  static const char letters[] = "ABDCHFZ";
  static const uint32_t by_letter[] = {K_UP, K_DOWN, K_LEFT, K_RIGHT, K_HOME, K_END, K_BACK_TAB};
  static const uint32_t by_number[] = {0,         K_HOME,      0,      K_DELETE, K_END,
                                       K_PAGE_UP, K_PAGE_DOWN, K_HOME, K_END};
  if (final == '~') return number < (int32_t)COUNT_OF(by_number) ? by_number[number] : 0;
  return strchr(letters, final) != NULL ? by_letter[strchr(letters, final) - letters] : 0;
}

// The low two bits say which button, or which way the wheel turned. Only the left button counts;
// the back and forward buttons share its bits, with EXTRA added.
static Input mouse_input(int32_t button, int32_t x, int32_t y, bool released) {
  enum { MOVED = 32, WHEEL = 64, EXTRA = 128 };
  const bool wheel = (button & WHEEL) != 0;
  if (released || button >= EXTRA || button < 0 || (button & 3) > (wheel ? 1 : 0))
    return (Input){.kind = INPUT_NONE};
  Input input = {
      .kind = INPUT_PRESS, .key = (button & 1) != 0 ? K_DOWN : K_UP, .x = x - 1, .y = y - 1};
  if ((button & MOVED) != 0) input.kind = INPUT_DRAG;
  if (wheel) input.kind = INPUT_WHEEL;
  return input;
}

// Of a UTF-8 character; an Escape needs a second byte to be told from a sequence.
static size_t bytes_needed(uint8_t first) {
  if (first >= 0xF0) return 4;
  if (first >= 0xE0) return 3;
  return first >= 0xC0 || first == K_ESCAPE ? 2 : 1;
}

// After ESC [ or ESC O.
static size_t decode_sequence(const uint8_t *bytes, size_t count, bool *pasting, Input *input) {
  if (count > 2 && bytes[2] == '[') return count > 3 ? 4 : 0; // the Linux console's function keys
  if (count > 2 && bytes[1] == '[' && bytes[2] == 'M') {      // the mouse, in its oldest form
    if (count >= 6 && !*pasting)
      *input = mouse_input(bytes[3] - 32, bytes[4] - 32, bytes[5] - 32, false);
    return count >= 6 ? 6 : 0;
  }
  int32_t numbers[3] = {0};
  size_t end = 2;
  size_t which = 0;
  for (; end < count && bytes[end] >= ' ' && bytes[end] < '@'; end++) {
    if (bytes[end] == ';') which = min_u64(which + 1, 2);
    if (bytes[end] >= '0' && bytes[end] <= '9')
      numbers[which] = min_i32(numbers[which] * 10 + bytes[end] - '0', 99999);
  }
  if (end == count) return 0;
  if (bytes[end] < '@' || bytes[end] > '~') return end;
  if (bytes[end] == '~' && numbers[0] / 2 == 100)
    *pasting = numbers[0] == 200;
  else if (*pasting)
    return end + 1;
  else if (bytes[2] == '<')
    *input = mouse_input(numbers[0], numbers[1], numbers[2], bytes[end] == 'm');
  else if (key_of_sequence(bytes[end], numbers[0]) != 0)
    *input = (Input){INPUT_KEY, .key = key_of_sequence(bytes[end], numbers[0])};
  return end + 1;
}

size_t input_decode(const uint8_t *bytes, size_t count, bool no_more, bool *pasting, Input *input) {
  *input = (Input){.kind = INPUT_NONE};
  if (bytes[0] == K_ESCAPE && count > 1 && (bytes[1] == '[' || bytes[1] == 'O')) {
    const size_t taken = decode_sequence(bytes, count, pasting, input);
    return taken == 0 && no_more ? count : taken;
  }
  if (count < bytes_needed(bytes[0]) && !no_more) return 0;
  char text[5] = "";
  const char *next = memcpy(text, bytes, min_u64(count, 4));
  uint32_t key = text_next(&next);
  if (key == '\r') key = K_ENTER;
  if (key == '\b') key = K_BACKSPACE;
  if (key != 0) *input = (Input){.kind = *pasting ? INPUT_PASTE : INPUT_KEY, .key = key};
  return max_u64((size_t)(next - text), 1);
}

size_t input_decode_late(const uint8_t *bytes, size_t count, bool no_more, bool *pasting,
                         Input *input) {
  if (bytes[0] != '[') return input_decode(bytes, count, no_more, pasting, input);
  uint8_t whole[32] = {K_ESCAPE};
  const size_t length = min_u64(count + 1, sizeof whole);
  memcpy(whole + 1, bytes, length - 1);
  const size_t taken = input_decode(whole, length, false, pasting, input);
  if (taken == 0 && !no_more && length < sizeof whole) return 0;
  const bool has_numbers = taken > 3 && bytes[1] != '['; // as a button's release, which is no input
  if (input->kind != INPUT_NONE || has_numbers) return taken - 1;
  return input_decode(bytes, count, no_more, pasting, input);
}

bool input_has_begun(const uint8_t *bytes, size_t count) {
  if (count == 0 || (count == 1 && bytes[0] == K_ESCAPE)) return false;
  bool pasting = false;
  Input input;
  return input_decode(bytes, count, false, &pasting, &input) == 0;
}
