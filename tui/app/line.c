#include "tui/app/line.h"

#include <string.h>

#include "base/text.h"

void line_set(Line *line, const char *text) {
  text_clean(line->text, sizeof line->text, text);
  line->caret = strlen(line->text);
}

void line_insert(Line *line, const char *text) {
  const size_t added = strlen(text);
  if (strlen(line->text) + added >= sizeof line->text) return;
  char *at = line->text + line->caret;
  memmove(at + added, at, strlen(at) + 1);
  for (size_t i = 0; i < added; i++) at[i] = text[i];
  line->caret += added;
}

static size_t step(const Line *line, size_t from, bool forward) {
  if (forward ? line->text[from] == '\0' : from == 0) return from;
  do from = forward ? from + 1 : from - 1;
  while (from > 0 && (line->text[from] & 0xC0) == 0x80);
  return from;
}

static void erase(Line *line, size_t from, size_t to) {
  memmove(line->text + from, line->text + to, strlen(line->text + to) + 1);
  line->caret = from;
}

static size_t word_start(const Line *line) {
  size_t at = line->caret;
  while (at > 0 && line->text[at - 1] == ' ') at--;
  while (at > 0 && line->text[at - 1] != ' ') at--;
  return at;
}

void line_edit(Line *line, const Input *input) {
  const uint32_t key = input->key;
  char bytes[5];
  if (input->kind == INPUT_PASTE || (key < K_UP && !text_is_control(key))) {
    text_encode(text_is_control(key) ? ' ' : key, bytes);
    line_insert(line, bytes);
  } else if (key == K_LEFT || key == K_RIGHT) {
    line->caret = step(line, line->caret, key == K_RIGHT);
  } else if (key == K_HOME || key == K_CONTROL('a')) {
    line->caret = 0;
  } else if (key == K_END || key == K_CONTROL('e')) {
    line->caret = strlen(line->text);
  } else if (key == K_BACKSPACE) {
    erase(line, step(line, line->caret, false), line->caret);
  } else if (key == K_CONTROL('w')) {
    erase(line, word_start(line), line->caret);
  } else if (key == K_CONTROL('u')) {
    erase(line, 0, line->caret);
  } else if (key == K_DELETE) {
    erase(line, line->caret, step(line, line->caret, true));
  }
}

void line_draw(const Line *line, Pane row, Style style, bool active) {
  const int32_t caret = pane_measure(row, line->text) - pane_measure(row, line->text + line->caret);
  const int32_t scrolled = active ? max_i32(0, caret - row.width + 2) : 0;
  pane_text(row, -scrolled, 0, style, line->text);
  if (!active || pane_cell(row, caret - scrolled, 0) == NULL) return;
  row.canvas->cursor_x = row.x + caret - scrolled;
  row.canvas->cursor_y = row.y;
}
